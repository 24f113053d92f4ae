package dev.atoll.coordinator.registry;

import dev.atoll.common.Refusal;
import dev.atoll.coordinator.rpc.Rpc;
import dev.atoll.coordinator.shards.LiveShard;
import dev.atoll.coordinator.shards.Shards;
import dev.atoll.v1.DiffRevisionsRequest;
import dev.atoll.v1.DiffRevisionsResponse;
import dev.atoll.v1.GetRevisionRequest;
import dev.atoll.v1.GetRevisionResponse;
import dev.atoll.v1.ListRevisionsRequest;
import dev.atoll.v1.ListRevisionsResponse;
import dev.atoll.v1.PublishAddonRequest;
import dev.atoll.v1.RegistryChange;
import dev.atoll.v1.RegistryDifference;
import dev.atoll.v1.RegistryServiceGrpc;
import dev.atoll.v1.RemoveAddonRequest;
import dev.atoll.v1.Revision;
import dev.atoll.v1.RevisionEntry;
import dev.atoll.v1.RollBackRequest;
import dev.atoll.v1.ShardRegistry;
import io.grpc.stub.StreamObserver;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Publishes and shows revisions for an operator, and hands them to shards. */
public final class RegistryService extends RegistryServiceGrpc.RegistryServiceImplBase {
    private final History history;
    private final Publisher publisher;
    private final Shards shards;
    private final Function<LiveShard, Optional<ShardRegistry>> reports;

    RegistryService(
            History history, Publisher publisher, Shards shards, Function<LiveShard, Optional<ShardRegistry>> reports) {
        this.history = history;
        this.publisher = publisher;
        this.shards = shards;
        this.reports = reports;
    }

    @Override
    public void publishAddon(PublishAddonRequest request, StreamObserver<RegistryChange> response) {
        Rpc.answer(response, () -> publisher.publish(request));
    }

    @Override
    public void removeAddon(RemoveAddonRequest request, StreamObserver<RegistryChange> response) {
        Rpc.answer(response, () -> publisher.remove(request));
    }

    @Override
    public void rollBack(RollBackRequest request, StreamObserver<RegistryChange> response) {
        Rpc.answer(response, () -> publisher.rollBack(request));
    }

    @Override
    public void listRevisions(ListRevisionsRequest request, StreamObserver<ListRevisionsResponse> response) {
        Rpc.answerNow(response, () -> {
            List<RevisionEntry> entries = new ArrayList<>(
                    history.entries().subList(1, history.entries().size()));
            Collections.reverse(entries);
            return ListRevisionsResponse.newBuilder().addAllEntries(entries).build();
        });
    }

    @Override
    public void getRevision(GetRevisionRequest request, StreamObserver<GetRevisionResponse> response) {
        Rpc.answerNow(response, () -> {
            RevisionEntry entry =
                    request.getRevision().isEmpty() ? history.newest() : history.require(request.getRevision());
            return GetRevisionResponse.newBuilder()
                    .setEntry(entry)
                    .setRevision(history.content(entry))
                    .build();
        });
    }

    @Override
    public void diffRevisions(DiffRevisionsRequest request, StreamObserver<DiffRevisionsResponse> response) {
        Rpc.answerNow(response, () -> {
            Optional<LiveShard> from = shards.find(request.getFrom());
            Optional<LiveShard> to = shards.find(request.getTo());
            List<RegistryDifference> differences = from.isPresent() && to.isPresent()
                    ? Differences.between(
                            from.get().profile().getFingerprint(),
                            to.get().profile().getFingerprint())
                    : Differences.between(revisionOf(request.getFrom()), revisionOf(request.getTo()));
            return DiffRevisionsResponse.newBuilder()
                    .addAllDifferences(differences)
                    .build();
        });
    }

    private Revision revisionOf(String side) {
        return history.content(shards.find(side)
                .map(this::runBy)
                .or(() -> history.find(side))
                .orElseThrow(() -> Refusal.notFound(side + " is neither a revision nor a connected shard")));
    }

    private RevisionEntry runBy(LiveShard shard) {
        return reports.apply(shard)
                .flatMap(report -> history.withDigest(report.getRevision()))
                .orElseThrow(() -> Refusal.notFound(shard.name() + " runs no revision that is in the history"));
    }
}

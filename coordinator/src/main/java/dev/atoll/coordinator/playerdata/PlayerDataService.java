package dev.atoll.coordinator.playerdata;

import dev.atoll.common.Names;
import dev.atoll.common.Refusal;
import dev.atoll.coordinator.election.Term;
import dev.atoll.coordinator.players.Players;
import dev.atoll.coordinator.rpc.Rpc;
import dev.atoll.coordinator.shards.Shards;
import dev.atoll.v1.Belongings;
import dev.atoll.v1.GetPlayerHistoryRequest;
import dev.atoll.v1.GetPlayerHistoryResponse;
import dev.atoll.v1.PlayerDataServiceGrpc;
import dev.atoll.v1.PlayerRecord;
import dev.atoll.v1.PlayerVersion;
import dev.atoll.v1.RestorePlayerRequest;
import dev.atoll.v1.RestorePlayerResponse;
import dev.atoll.v1.StoredItem;
import io.grpc.stub.StreamObserver;
import java.util.concurrent.CompletableFuture;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Shows and restores player data for an operator. Making one also starts serving the shards' claims and saves. */
public final class PlayerDataService extends PlayerDataServiceGrpc.PlayerDataServiceImplBase {
    private static final Logger LOG = LoggerFactory.getLogger(PlayerDataService.class);

    private final Records records;
    private final Ownership ownership;

    public PlayerDataService(Term term, Shards shards, Players players, PlayerDataSettings settings) {
        records = new Records(term.loop(), term.store(), settings.history());
        ownership = new Ownership(
                term.loop(), shards, records, new Owners(term.loop(), shards, players, settings.takeoverAfter()));
    }

    @Override
    public void getPlayerHistory(GetPlayerHistoryRequest request, StreamObserver<GetPlayerHistoryResponse> response) {
        Rpc.answer(response, () -> records.idOf(request.getPlayer()).thenCompose(this::history));
    }

    @Override
    public void restorePlayer(RestorePlayerRequest request, StreamObserver<RestorePlayerResponse> response) {
        Rpc.answer(response, () -> {
            Names.require("request", request.getRequestId());
            return records.idOf(request.getPlayer()).thenCompose(id -> restore(id, request));
        });
    }

    private CompletableFuture<GetPlayerHistoryResponse> history(String id) {
        return records.read(id)
                .thenCombine(
                        records.history(id),
                        (record, versions) -> GetPlayerHistoryResponse.newBuilder()
                                .setPlayer(record.getPlayer())
                                .setPlayerId(id)
                                .setOwner(record.getOwned() ? record.getShard() : "")
                                .setCurrent(withoutNbt(current(record)))
                                .addAllVersions(versions.stream()
                                        .map(PlayerDataService::withoutNbt)
                                        .toList())
                                .build());
    }

    private CompletableFuture<RestorePlayerResponse> restore(String id, RestorePlayerRequest request) {
        return records.history(id)
                .thenApply(versions -> versions.stream()
                        .filter(version -> version.getNumber() == request.getVersion())
                        .findFirst()
                        .orElseThrow(() -> Refusal.notFound(
                                "the history of " + request.getPlayer() + " has no version " + request.getVersion())))
                .thenCompose(version -> ownership.restore(id, request.getRequestId(), version))
                .thenCompose(replaced -> records.read(id).thenApply(record -> {
                    LOG.info("Restored version {} of the data of {}", request.getVersion(), record.getPlayer());
                    return RestorePlayerResponse.newBuilder()
                            .setPlayer(record.getPlayer())
                            .setReplacedVersion(replaced)
                            .build();
                }));
    }

    private static PlayerVersion current(PlayerRecord record) {
        return PlayerVersion.newBuilder()
                .setFormat(record.getFormat())
                .setUnixMillis(record.getSavedUnixMillis())
                .setShard(record.getShard())
                .setMarks(record.getMarks())
                .putAllBelongings(record.getBelongingsMap())
                .build();
    }

    private static PlayerVersion withoutNbt(PlayerVersion version) {
        PlayerVersion.Builder brief = version.toBuilder();
        version.getBelongingsMap().forEach((group, belongings) -> {
            Belongings.Builder bare = belongings.toBuilder();
            bare.getItemsBuilderList().forEach(StoredItem.Builder::clearNbt);
            brief.putBelongings(group, bare.build());
        });
        return brief.build();
    }
}

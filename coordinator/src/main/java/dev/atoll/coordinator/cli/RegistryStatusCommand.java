package dev.atoll.coordinator.cli;

import static com.google.common.base.Strings.emptyToNull;

import dev.atoll.common.Words;
import dev.atoll.coordinator.cli.RegistryViews.DifferenceView;
import dev.atoll.coordinator.cli.support.Table;
import dev.atoll.coordinator.cli.support.Terminal;
import dev.atoll.v1.GetRegistryStatusRequest;
import dev.atoll.v1.GetRegistryStatusResponse;
import dev.atoll.v1.RolloutServiceGrpc;
import dev.atoll.v1.ShardStanding;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code atoll registry status}. */
@Command(name = "status", description = "Show what each shard runs, and name what differs between them.")
final class RegistryStatusCommand implements Runnable {
    /** @param number null, like the next two, if it is not known */
    record StandingView(
            String name,
            String state,
            @Nullable Integer number,
            @Nullable String revision,
            @Nullable String source,
            boolean upToDate,
            String fingerprint,
            List<String> problems,
            @Nullable String comparedWith,
            List<DifferenceView> differences) {
        static StandingView of(ShardStanding shard, String newest) {
            boolean known = shard.hasRegistry();
            return new StandingView(
                    shard.getShard(),
                    Words.of(shard.getStatus()),
                    shard.hasRevisionNumber() ? shard.getRevisionNumber() : null,
                    known ? shard.getRegistry().getRevision() : null,
                    known ? Words.of(shard.getRegistry().getSource()) : null,
                    known && shard.getRegistry().getRevision().equals(newest),
                    shard.getFingerprint(),
                    shard.getRegistry().getProblemsList(),
                    emptyToNull(shard.getComparedWith()),
                    DifferenceView.of(shard.getDifferencesList()));
        }
    }

    /**
     * @param consistent whether all shards have one fingerprint
     * @param upToDate whether all run the newest revision
     */
    record StatusView(
            int number,
            String revision,
            boolean consistent,
            boolean upToDate,
            List<StandingView> shards,
            @Nullable RolloutView rollout) {}

    @Mixin
    private final Terminal terminal = new Terminal();

    @Override
    public void run() {
        GetRegistryStatusResponse status = terminal.client()
                .call(channel -> RolloutServiceGrpc.newBlockingStub(channel)
                        .getRegistryStatus(GetRegistryStatusRequest.getDefaultInstance()));
        String newest = status.getNewest().getDigest();
        List<StandingView> shards = status.getShardsList().stream()
                .map(shard -> StandingView.of(shard, newest))
                .toList();
        StatusView view = new StatusView(
                status.getNewest().getNumber(),
                newest,
                shards.stream().map(StandingView::fingerprint).distinct().count() <= 1,
                shards.stream().allMatch(StandingView::upToDate),
                shards,
                status.hasRollout() ? RolloutView.of(status.getRollout()) : null);
        terminal.print(view, text(view));
    }

    private static String text(StatusView view) {
        List<String> lines = new ArrayList<>();
        lines.add(
                view.number() == 0
                        ? "Nothing has been published."
                        : "The newest revision is " + view.number()
                                + (view.revision().isEmpty() ? "." : " (" + view.revision() + ")."));
        lines.add(new Table<StandingView>("No shard is connected.")
                .column("SHARD", StandingView::name)
                .column("STATE", StandingView::state)
                .column("REVISION", shard -> shard.number() == null ? shard.revision() : shard.number())
                .column("FROM", StandingView::source)
                .column("FINGERPRINT", StandingView::fingerprint)
                .render(view.shards()));
        for (StandingView shard : view.shards()) {
            if (shard.comparedWith() != null) {
                lines.add(shard.name() + " differs from " + shard.comparedWith() + ":");
                shard.differences().forEach(difference -> lines.add("  " + difference.text()));
            }
            shard.problems().forEach(problem -> lines.add(shard.name() + ": " + problem));
        }
        if (!view.shards().isEmpty()) {
            lines.add(
                    view.consistent()
                            ? "All shards have one fingerprint."
                            : "The fingerprints differ, so players cannot move seamlessly between all shards.");
        }
        RolloutView rollout = view.rollout();
        if (rollout != null && !rollout.state().equals("finished")) {
            lines.add("The rollout " + rollout.text() + ".");
            rollout.shards().forEach(step -> lines.add("  " + step.text()));
        } else if (!view.upToDate()) {
            lines.add("Not every shard runs the newest revision: run 'atoll registry rollout'.");
        }
        return String.join("\n", lines);
    }
}

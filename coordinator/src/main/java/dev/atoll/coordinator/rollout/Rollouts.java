package dev.atoll.coordinator.rollout;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.atoll.common.Names;
import dev.atoll.common.Refusal;
import dev.atoll.common.Words;
import dev.atoll.common.loop.Futures;
import dev.atoll.common.loop.Loop;
import dev.atoll.common.loop.Turns;
import dev.atoll.coordinator.election.Term;
import dev.atoll.coordinator.shards.Shards;
import dev.atoll.coordinator.store.Table;
import dev.atoll.v1.Rollout;
import dev.atoll.v1.RolloutState;
import dev.atoll.v1.RolloutStep;
import dev.atoll.v1.StartRolloutRequest;
import dev.atoll.v1.StepState;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps the latest rollout, and moves it on. Changes are made one at a time and stored before they are acted on, and
 * which shard drains follows from what is stored, so a new leader has only to carry on.
 */
final class Rollouts {
    private static final Logger LOG = LoggerFactory.getLogger(Rollouts.class);
    private static final String LATEST = "latest";
    private static final Duration SWEEP = Duration.ofMillis(200);
    private static final Duration WATCH_LIMIT = Duration.ofSeconds(10);

    private final Loop loop;
    private final Shards shards;
    private final Standings standings;
    private final Procedure procedure;
    private final Table<Rollout> table;
    private final List<CompletableFuture<Rollout>> watchers = new ArrayList<>();
    private final Turns turns = new Turns();
    private String complaint = "";

    Rollouts(Term term, Shards shards, Standings standings, Procedure procedure) {
        this.loop = term.loop();
        this.shards = shards;
        this.standings = standings;
        this.procedure = procedure;
        this.table = new Table<>(term.store(), "rollouts", Rollout.parser());
        holdDrain();
        loop.every(SWEEP, this::sweep);
    }

    /** In no state if there has been none. */
    Rollout latest() {
        return table.get(LATEST).orElse(Rollout.getDefaultInstance());
    }

    CompletableFuture<Rollout> start(StartRolloutRequest request) {
        return change(request.getKey(), () -> {
            Rollout.Builder next = running()
                    ? latest().toBuilder()
                    : Rollout.newBuilder()
                            .setState(RolloutState.ROLLOUT_STATE_RUNNING)
                            .setTarget(standings.newest())
                            .addAllSteps(unfinishedBusiness());
            return completedFuture(
                    next.setKey(request.getKey()).setTerms(request.getTerms()).build());
        });
    }

    CompletableFuture<Rollout> abort(String key) {
        return change(key, () -> {
            if (!running()) {
                throw Refusal.refused("no rollout is running");
            }
            return procedure.abort(latest().toBuilder().setKey(key).build());
        });
    }

    /** Completes when the latest is not the one seen, or after some seconds. */
    CompletableFuture<Rollout> watch(Rollout seen) {
        if (!latest().equals(seen)) {
            return completedFuture(latest());
        }
        CompletableFuture<Rollout> watcher = new CompletableFuture<>();
        watchers.add(watcher);
        loop.after(WATCH_LIMIT, () -> {
            watcher.complete(latest());
            watchers.removeIf(CompletableFuture::isDone);
        });
        return watcher;
    }

    private boolean running() {
        return latest().getState() == RolloutState.ROLLOUT_STATE_RUNNING;
    }

    /** The shards that the last rollout gave up on, unless the operator has since undrained or forgotten them. */
    private List<RolloutStep> unfinishedBusiness() {
        return latest().getStepsList().stream()
                .filter(step -> step.getRetry() && shards.drainRecorded(step.getShard()))
                .map(step -> step.toBuilder()
                        .setState(StepState.STEP_STATE_PENDING)
                        .clearDetail()
                        .build())
                .toList();
    }

    private void sweep() {
        if (running() && turns.idle()) {
            Futures.onFailure(change("", () -> procedure.advance(latest())), refusal -> {
                if (!refusal.getMessage().equals(complaint)) {
                    complaint = refusal.getMessage();
                    LOG.warn("The rollout is held up: {}", complaint);
                }
            });
        }
    }

    private CompletableFuture<Rollout> change(String key, Supplier<CompletableFuture<Rollout>> decision) {
        return turns.take(() -> !key.isEmpty() && key.equals(latest().getKey())
                ? completedFuture(latest())
                : decision.get().thenCompose(this::save));
    }

    private CompletableFuture<Rollout> save(Rollout next) {
        Rollout before = latest();
        if (next.equals(before)) {
            return completedFuture(next);
        }
        return table.put(LATEST, next).thenApply(done -> {
            holdDrain();
            if (next.getState() != before.getState()) {
                LOG.info("Rollout of revision {} is {}", next.getTarget().getNumber(), summary(next));
            }
            List<CompletableFuture<Rollout>> told = List.copyOf(watchers);
            watchers.clear();
            told.forEach(watcher -> watcher.complete(next));
            return next;
        });
    }

    private void holdDrain() {
        shards.holdDraining(Procedure.active(latest()).map(step -> Names.key(step.getShard())).stream()
                .collect(Collectors.toSet()));
    }

    private static String summary(Rollout rollout) {
        return Words.of(rollout.getState()) + (rollout.getCause().isEmpty() ? "" : ": " + rollout.getCause());
    }
}

package dev.atoll.coordinator.rollout;

import static dev.atoll.v1.StepState.STEP_STATE_DONE;
import static dev.atoll.v1.StepState.STEP_STATE_DRAINING;
import static dev.atoll.v1.StepState.STEP_STATE_FAILED;
import static dev.atoll.v1.StepState.STEP_STATE_PENDING;
import static dev.atoll.v1.StepState.STEP_STATE_RESTARTING;
import static dev.atoll.v1.StepState.STEP_STATE_SKIPPED;
import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.atoll.common.Refusal;
import dev.atoll.common.loop.Futures;
import dev.atoll.common.loop.Loop;
import dev.atoll.coordinator.election.Term;
import dev.atoll.coordinator.shards.LiveShard;
import dev.atoll.coordinator.shards.Shards;
import dev.atoll.v1.Boot;
import dev.atoll.v1.FailureCode;
import dev.atoll.v1.IdentifyBoot;
import dev.atoll.v1.Rollout;
import dev.atoll.v1.RolloutState;
import dev.atoll.v1.RolloutStep;
import dev.atoll.v1.ShardStatus;
import dev.atoll.v1.StepState;
import dev.atoll.v1.StopBoot;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Works out what a running rollout becomes next, from how the shards stand. */
final class Procedure {
    private static final Duration CALL_LIMIT = Duration.ofSeconds(10);
    private static final Duration DEFAULT_RETURN_TIMEOUT = Duration.ofMinutes(5);
    /** A new leader knows only the shards that have reconnected, so until then it draws no conclusion from absence. */
    private static final Duration SETTLING = Duration.ofSeconds(5);
    /** How long a shard that the rollout has not touched is waited for, at most. */
    private static final Duration ABSENCE = Duration.ofSeconds(30);

    private final Loop loop;
    private final long epoch;
    private final Shards shards;
    private final Standings standings;
    private final Clearance clearance;
    private final Inspection inspection;
    private final Instant settled;
    /** Waits count from when this leader first saw the rollout as it is, so that an outage is not part of them. */
    private Rollout seen = Rollout.getDefaultInstance();

    private Instant since;

    Procedure(Term term, Shards shards, Standings standings, Clearance clearance) {
        this.loop = term.loop();
        this.epoch = term.epoch();
        this.shards = shards;
        this.standings = standings;
        this.clearance = clearance;
        this.inspection = new Inspection(standings);
        this.since = loop.now();
        this.settled = since.plus(SETTLING);
    }

    /** The step whose shard is out of the network. */
    static Optional<RolloutStep> active(Rollout rollout) {
        return rollout.getStepsList().stream()
                .filter(step -> step.getState() == STEP_STATE_DRAINING || step.getState() == STEP_STATE_RESTARTING)
                .findFirst();
    }

    CompletableFuture<Rollout> advance(Rollout stored) {
        if (!stored.equals(seen)) {
            seen = stored;
            since = loop.now();
        }
        Rollout rollout = surveyed(stored);
        return active(rollout)
                .map(step -> step.getState() == STEP_STATE_DRAINING ? drain(rollout, step) : restart(rollout, step))
                .orElseGet(() -> completedFuture(choose(rollout)));
    }

    /** A shard that has been told to stop will come back unchecked, so it stays drained. Any other is let go. */
    CompletableFuture<Rollout> abort(Rollout rollout) {
        Optional<RolloutStep> step = active(rollout);
        RolloutState aborted = RolloutState.ROLLOUT_STATE_ABORTED;
        if (step.filter(one -> one.getState() == STEP_STATE_RESTARTING).isPresent()) {
            return giveUp(rollout, step.get(), aborted, "was restarting");
        }
        return completedFuture(ended(
                step.map(one -> with(rollout, one, STEP_STATE_PENDING, "")).orElse(rollout), aborted, ""));
    }

    /** Follows the newest revision: a shard needs a step exactly when it runs another. */
    private Rollout surveyed(Rollout stored) {
        Rollout rollout = stored.toBuilder().setTarget(standings.newest()).build();
        for (LiveShard shard : shards.all()) {
            RolloutStep step = stored.getStepsList().stream()
                    .filter(one -> one.getShard().equalsIgnoreCase(shard.name()))
                    .findFirst()
                    .orElseGet(() -> RolloutStep.newBuilder()
                            .setShard(shard.name())
                            .setState(STEP_STATE_DONE)
                            .build());
            boolean over = step.getState() == STEP_STATE_DONE || step.getState() == STEP_STATE_SKIPPED;
            if (over && standings.outdated(shard)) {
                rollout = with(rollout, step, STEP_STATE_PENDING, "");
            } else if (step.getState() == STEP_STATE_PENDING && !step.getRetry() && standings.current(shard)) {
                rollout = with(rollout, step, STEP_STATE_DONE, "it needed no restart");
            }
        }
        return rollout;
    }

    private Rollout choose(Rollout rollout) {
        List<RolloutStep> pending = rollout.getStepsList().stream()
                .filter(step -> step.getState() == STEP_STATE_PENDING)
                .toList();
        List<RolloutStep> present =
                pending.stream().filter(step -> answering(step).isPresent()).toList();
        Optional<RolloutStep> next = present.stream()
                .filter(step -> !wouldCloseLastLobby(rollout, shards.require(step.getShard())))
                .min(Comparator.comparing(step -> !step.getRetry()));
        if (next.isPresent()) {
            RolloutStep step = next.get();
            RolloutStep noted = step.getRetry()
                    ? step
                    : step.toBuilder()
                            .clearThirdParty()
                            .addAllThirdParty(standings.thirdPartyOn(shards.require(step.getShard())))
                            .build();
            return with(rollout, noted, STEP_STATE_DRAINING, "");
        }
        boolean complete = rollout.getStepsList().stream()
                        .allMatch(step -> step.getState() == STEP_STATE_SKIPPED
                                || answering(step).isPresent())
                && shards.all().stream().allMatch(this::answering);
        if (loop.now().isBefore(settled) || (!complete && !waited(ABSENCE) && !waited(returnTimeout(rollout)))) {
            return rollout;
        }
        return conclude(rollout, pending, present);
    }

    /** There is no shard to take next, and none to wait for. */
    private Rollout conclude(Rollout rollout, List<RolloutStep> pending, List<RolloutStep> present) {
        Optional<String> cause = present.stream()
                .map(step -> step.getShard() + " is the only open lobby: open another, or pass --allow-downtime")
                .findFirst()
                .or(() -> shards.all().stream()
                        .filter(shard -> !standings.current(shard))
                        .map(shard -> shard.name()
                                + (standings.outdated(shard) ? " is not responding" : " has not said what it runs"))
                        .findFirst())
                .or(() -> pending.stream()
                        .filter(RolloutStep::getRetry)
                        .map(step -> step.getShard() + " is still away; if it is gone for good, use 'shard forget'")
                        .findFirst());
        if (cause.isPresent()) {
            return ended(rollout, RolloutState.ROLLOUT_STATE_STOPPED, cause.get());
        }
        Rollout rest = rollout;
        for (RolloutStep step : pending) {
            rest = with(rest, step, STEP_STATE_SKIPPED, "it left, and loads the newest revision when it next starts");
        }
        return ended(rest, RolloutState.ROLLOUT_STATE_FINISHED, "");
    }

    private CompletableFuture<Rollout> drain(Rollout rollout, RolloutStep step) {
        Optional<LiveShard> found = answering(step);
        if (found.isEmpty()) {
            return awaitReturn(rollout, step, "waiting for it to answer", "did not answer for");
        }
        LiveShard shard = found.get();
        if (standings.current(shard) && !step.getRetry()) {
            // It has been restarted by other means, or the registry has been rolled back.
            return inspect(rollout, step, shard);
        }
        if (wouldCloseLastLobby(rollout, shard)) {
            return completedFuture(
                    loop.now().isBefore(settled) ? rollout : with(rollout, step, STEP_STATE_PENDING, ""));
        }
        Optional<String> obstacle = clearance.clear(shard, rollout.getTerms());
        if (obstacle.isPresent()) {
            return completedFuture(with(rollout, step, STEP_STATE_DRAINING, obstacle.get()));
        }
        return shard.peer()
                .call(IdentifyBoot.getDefaultInstance(), Boot.class, CALL_LIMIT)
                .thenApply(boot -> with(
                        rollout,
                        step.toBuilder()
                                .setBoot(boot.getId())
                                .setRevisionNumber(rollout.getTarget().getNumber())
                                .setEpoch(epoch)
                                .build(),
                        STEP_STATE_RESTARTING,
                        ""))
                .exceptionallyCompose(failure -> {
                    Refusal refusal = Refusal.from(failure);
                    return refusal.code() == FailureCode.FAILURE_CODE_REFUSED
                            ? stop(rollout, step, "cannot be restarted: " + refusal.getMessage())
                            : completedFuture(rollout);
                });
    }

    private CompletableFuture<Rollout> restart(Rollout rollout, RolloutStep step) {
        Optional<LiveShard> found = answering(step);
        if (found.isEmpty()) {
            return awaitReturn(rollout, step, "", "did not come back within");
        }
        LiveShard shard = found.get();
        return shard.peer()
                .call(StopBoot.newBuilder().setId(step.getBoot()).build(), Boot.class, CALL_LIMIT)
                .handle((boot, failure) -> failure == null && !boot.getId().equals(step.getBoot()))
                .thenCompose(restarted -> {
                    if (!restarted || standings.reportOf(shard).isEmpty()) {
                        return awaitReturn(rollout, step, "", "did not come back within");
                    }
                    // It is not to blame for a revision published since, or for starting while no coordinator led.
                    boolean excused =
                            step.getRevisionNumber() != standings.newest().getNumber() || step.getEpoch() != epoch;
                    return excused && !standings.current(shard)
                            ? completedFuture(with(rollout, step, STEP_STATE_DRAINING, "it missed the newest revision"))
                            : inspect(rollout, step, shard);
                });
    }

    private CompletableFuture<Rollout> awaitReturn(Rollout rollout, RolloutStep step, String detail, String failure) {
        Rollout waiting = with(rollout, step, step.getState(), detail);
        Duration limit = returnTimeout(rollout);
        return waiting.equals(seen) && waited(limit)
                ? stop(rollout, step, failure + " " + limit.toSeconds() + " s")
                : completedFuture(waiting);
    }

    private CompletableFuture<Rollout> inspect(Rollout rollout, RolloutStep step, LiveShard shard) {
        if (step.getEpoch() != epoch && step.getEpoch() != 0 && loop.now().isBefore(settled)) {
            // The shards to compare it with may not have reconnected yet.
            return completedFuture(rollout);
        }
        Optional<String> fault = inspection.fault(shard, step, rollout.getTerms());
        if (fault.isPresent()) {
            return stop(rollout, step, fault.get());
        }
        String problems =
                String.join("; ", standings.reportOf(shard).orElseThrow().getProblemsList());
        RolloutStep done = RolloutStep.newBuilder().setShard(step.getShard()).build();
        return (step.getLeftDrained() ? shards.recordDraining(step.getShard(), false) : Futures.done())
                .thenApply(released -> with(
                        rollout,
                        done,
                        STEP_STATE_DONE,
                        shards.drainRecorded(step.getShard())
                                ? "it stays drained, as the operator set it" + (problems.isEmpty() ? "" : "; ")
                                        + problems
                                : problems));
    }

    private CompletableFuture<Rollout> stop(Rollout rollout, RolloutStep step, String fault) {
        return giveUp(rollout, step, RolloutState.ROLLOUT_STATE_STOPPED, fault);
    }

    /** The rollout's own drain ends with it, so the shard gets an ordinary one, which the operator can end too. */
    private CompletableFuture<Rollout> giveUp(Rollout rollout, RolloutStep step, RolloutState state, String fault) {
        RolloutStep failed = step.toBuilder()
                .setRetry(true)
                .setLeftDrained(step.getLeftDrained() || !shards.drainRecorded(step.getShard()))
                .build();
        return shards.recordDraining(step.getShard(), true)
                .thenApply(drained -> ended(
                        with(rollout, failed, STEP_STATE_FAILED, fault),
                        state,
                        step.getShard() + " " + fault + ". It stays drained until the next rollout restarts it"));
    }

    private boolean wouldCloseLastLobby(Rollout rollout, LiveShard shard) {
        return !rollout.getTerms().getAllowDowntime() && clearance.lastLobby(shard);
    }

    /** The step's shard, if it is connected, ticking and has said what it runs. */
    private Optional<LiveShard> answering(RolloutStep step) {
        return shards.find(step.getShard()).filter(this::answering);
    }

    private boolean answering(LiveShard shard) {
        return shard.status() != ShardStatus.SHARD_STATUS_UNRESPONSIVE
                && standings.reportOf(shard).isPresent();
    }

    private boolean waited(Duration limit) {
        return since.plus(limit).isBefore(loop.now());
    }

    private static Duration returnTimeout(Rollout rollout) {
        long seconds = Integer.toUnsignedLong(rollout.getTerms().getReturnTimeoutSeconds());
        return seconds == 0 ? DEFAULT_RETURN_TIMEOUT : Duration.ofSeconds(seconds);
    }

    private static Rollout ended(Rollout rollout, RolloutState state, String cause) {
        return rollout.toBuilder().setState(state).setCause(cause).build();
    }

    private static Rollout with(Rollout rollout, RolloutStep step, StepState state, String detail) {
        RolloutStep changed = step.toBuilder().setState(state).setDetail(detail).build();
        for (int i = 0; i < rollout.getStepsCount(); i++) {
            if (rollout.getSteps(i).getShard().equals(step.getShard())) {
                return rollout.toBuilder().setSteps(i, changed).build();
            }
        }
        return rollout.toBuilder().addSteps(changed).build();
    }
}

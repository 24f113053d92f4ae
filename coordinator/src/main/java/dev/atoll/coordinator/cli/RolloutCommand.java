package dev.atoll.coordinator.cli;

import dev.atoll.common.Refusal;
import dev.atoll.coordinator.cli.support.Terminal;
import dev.atoll.coordinator.cli.support.Unreachable;
import dev.atoll.v1.AbortRolloutRequest;
import dev.atoll.v1.AwaitRolloutRequest;
import dev.atoll.v1.Rollout;
import dev.atoll.v1.RolloutServiceGrpc;
import dev.atoll.v1.RolloutState;
import dev.atoll.v1.RolloutTerms;
import dev.atoll.v1.StartRolloutRequest;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code atoll registry rollout}. It only starts and watches: the coordinator does the work. */
@Command(
        name = "rollout",
        description = "Drain and restart the shards in turn, until all run the newest revision. If this command is"
                + " interrupted the rollout goes on, and running it again watches it.")
final class RolloutCommand implements Runnable {
    private static final Duration RETRY = Duration.ofMillis(500);
    private static final Duration OUTAGE_LIMIT = Duration.ofMinutes(2);

    @Mixin
    private final Terminal terminal = new Terminal();

    @Option(
            names = "--allow-downtime",
            description = "Restart the last open lobby too, and disconnect players whom no lobby can take.")
    private boolean allowDowntime;

    @Option(
            names = "--allow-differences",
            description = "Go on when a shard comes back with other third-party content or settings than expected.")
    private boolean allowDifferences;

    @Option(
            names = "--return-timeout",
            defaultValue = "300",
            paramLabel = "SECONDS",
            description = "How long a shard may take to come back. By default ${DEFAULT-VALUE}.")
    private int returnTimeout;

    @Option(names = "--detach", description = "Return once it has started. 'registry status' shows how far it is.")
    private boolean detach;

    @Option(names = "--abort", description = "End the running rollout. Shards keep the revision that they have.")
    private boolean abort;

    @Override
    public void run() {
        String key = UUID.randomUUID().toString();
        if (abort) {
            print(call(stub -> stub.abortRollout(
                    AbortRolloutRequest.newBuilder().setKey(key).build())));
            return;
        }
        if (returnTimeout < 1) {
            throw Refusal.badInput("--return-timeout must be at least 1 second");
        }
        StartRolloutRequest request = StartRolloutRequest.newBuilder()
                .setKey(key)
                .setTerms(RolloutTerms.newBuilder()
                        .setAllowDowntime(allowDowntime)
                        .setAllowDifferences(allowDifferences)
                        .setReturnTimeoutSeconds(returnTimeout))
                .build();
        Rollout started = call(stub -> stub.startRollout(request));
        if (detach) {
            print(started);
            return;
        }
        Rollout ended = follow(started);
        RolloutView view = RolloutView.of(ended);
        if (ended.getState() != RolloutState.ROLLOUT_STATE_FINISHED) {
            throw Refusal.failed("the rollout " + view.text());
        }
        terminal.print(view, "Every connected shard runs revision " + view.number() + ".");
    }

    private Rollout follow(Rollout started) {
        RolloutView shown = new RolloutView("", -1, "", null, List.of());
        for (Rollout rollout = started; ; rollout = next(rollout)) {
            RolloutView view = RolloutView.of(rollout);
            if (view.number() != shown.number()) {
                terminal.progress("Rolling out revision " + view.number() + ".");
            }
            for (RolloutView.StepView step : view.shards()) {
                if (!shown.shards().contains(step) && !step.state().equals("pending")) {
                    terminal.progress("[" + view.count() + "] " + step.text());
                }
            }
            shown = view;
            if (rollout.getState() != RolloutState.ROLLOUT_STATE_RUNNING) {
                return rollout;
            }
        }
    }

    /** Outlasts a restart of the coordinator, or a change of leader. */
    private Rollout next(Rollout seen) {
        AwaitRolloutRequest request =
                AwaitRolloutRequest.newBuilder().setSeen(seen).build();
        long began = System.nanoTime();
        for (boolean first = true; ; first = false) {
            try {
                return call(stub -> stub.awaitRollout(request));
            } catch (Unreachable e) {
                if (System.nanoTime() - began > OUTAGE_LIMIT.toNanos()) {
                    terminal.progress("The rollout resumes when a coordinator leads again.");
                    throw e;
                }
                if (first) {
                    terminal.progress("Waiting for a coordinator.");
                }
                LockSupport.parkNanos(RETRY.toNanos());
            }
        }
    }

    private void print(Rollout rollout) {
        RolloutView view = RolloutView.of(rollout);
        terminal.print(view, "The rollout " + view.text() + ".");
    }

    private Rollout call(Function<RolloutServiceGrpc.RolloutServiceBlockingStub, Rollout> request) {
        return terminal.client().call(channel -> request.apply(RolloutServiceGrpc.newBlockingStub(channel)));
    }
}

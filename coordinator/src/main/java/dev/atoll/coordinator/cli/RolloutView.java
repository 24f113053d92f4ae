package dev.atoll.coordinator.cli;

import static com.google.common.base.Strings.emptyToNull;

import dev.atoll.common.Words;
import dev.atoll.v1.Rollout;
import dev.atoll.v1.RolloutStep;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A rollout as the CLI shows it.
 *
 * @param revision the digest
 */
record RolloutView(
        String state, int number, String revision, @Nullable String cause, List<StepView> shards) {
    record StepView(String name, String state, String detail) {
        static StepView of(RolloutStep step) {
            return new StepView(step.getShard(), Words.of(step.getState()), step.getDetail());
        }

        String text() {
            return name + ": " + state + (detail.isEmpty() ? "" : "; " + detail);
        }
    }

    static RolloutView of(Rollout rollout) {
        return new RolloutView(
                Words.of(rollout.getState()),
                rollout.getTarget().getNumber(),
                rollout.getTarget().getDigest(),
                emptyToNull(rollout.getCause()),
                rollout.getStepsList().stream().map(StepView::of).toList());
    }

    /** Such as {@code 1/3}. */
    String count() {
        return shards.stream().filter(step -> step.state().equals("done")).count() + "/" + shards.size();
    }

    /** To follow "the rollout". */
    String text() {
        return "of revision " + number + " is " + state + " (" + count() + " done)"
                + (cause == null ? "" : ": " + cause);
    }
}

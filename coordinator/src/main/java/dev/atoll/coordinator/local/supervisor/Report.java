package dev.atoll.coordinator.local.supervisor;

import org.jspecify.annotations.Nullable;

/**
 * One line of JSON from the supervisor to the {@code up} that started it. The other way go the request, and then
 * either {@link #DETACH} or the end of the stream, which means stop.
 */
public record Report(Kind kind, String text, @Nullable RunningNetwork network) {
    public static final String DETACH = "detach";

    /** The last three are each the final report, sent once nothing but the supervisor still runs. */
    public enum Kind {
        PROGRESS,
        READY,
        BAD_INPUT,
        FAILED,
        STOPPED
    }
}

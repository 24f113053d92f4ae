package dev.atoll.coordinator.cli.support;

/** No leading coordinator answered. */
public final class Unreachable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Unreachable(String message) {
        super(message);
    }
}

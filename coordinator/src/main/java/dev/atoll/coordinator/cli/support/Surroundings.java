package dev.atoll.coordinator.cli.support;

import java.util.Map;

/** Implemented by the root command, so that a command reads nothing from globals and can be run inside a test. */
public interface Surroundings {
    Map<String, String> environment();

    boolean json();
}

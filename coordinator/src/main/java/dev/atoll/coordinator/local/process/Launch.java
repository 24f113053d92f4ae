package dev.atoll.coordinator.local.process;

import java.util.List;

/** How to start one process. It runs in the folder of its name. */
public record Launch(String name, Role role, int port, List<String> command) {}

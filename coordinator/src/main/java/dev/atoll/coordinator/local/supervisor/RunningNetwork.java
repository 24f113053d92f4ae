package dev.atoll.coordinator.local.supervisor;

import java.util.List;

/** A network that players can join. This is the JSON that {@code up} prints. */
public record RunningNetwork(
        String home,
        String host,
        int port,
        String engine,
        String engineVersion,
        boolean proxy,
        boolean offlineAuth,
        String minGameVersion,
        String maxGameVersion,
        String statusPage,
        List<Member> processes) {

    /** One process. The supervisor listens on no port, and has 0. */
    public record Member(String name, String role, long pid, int port, String folder, String log) {}
}

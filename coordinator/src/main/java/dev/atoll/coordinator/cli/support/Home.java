package dev.atoll.coordinator.cli.support;

import java.nio.file.Path;
import java.util.Map;

/** The folder that holds a local network. */
public record Home(Path root) {
    public static Home from(Map<String, String> environment) {
        String given = environment.getOrDefault("ATOLL_HOME", "");
        return new Home(
                Path.of(given.isEmpty() ? ".atoll" : given).toAbsolutePath().normalize());
    }

    /** Holds the coordinators' addresses, separated by commas. */
    public Path addressFile() {
        return root.resolve("address");
    }

    /** Holds the address of the first coordinator's status page. */
    public Path statusPageFile() {
        return root.resolve("status-page");
    }

    /** Holds the token that can only read. */
    public Path viewerTokenFile() {
        return root.resolve("viewer-token");
    }

    /** Holds the admin token. */
    public Path tokenFile() {
        return root.resolve("token");
    }
}

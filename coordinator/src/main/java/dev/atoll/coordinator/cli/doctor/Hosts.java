package dev.atoll.coordinator.cli.doctor;

import dev.atoll.common.Names;
import java.util.Set;

/** Judges a host as it is written, with no look-up. */
final class Hosts {
    private Hosts() {}

    static boolean wildcard(String host) {
        return Set.of("0.0.0.0", "::").contains(host);
    }

    static boolean loopback(String host) {
        return host.startsWith("127.") || Set.of("localhost", "::1").contains(Names.key(host));
    }
}

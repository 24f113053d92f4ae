package dev.atoll.common.playerdata;

import dev.atoll.common.Log;
import dev.atoll.common.Refusal;
import dev.atoll.common.loop.Loop;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;

/** Logs a failure that recurs for every player and every retry no more than once a minute. For any thread. */
final class Complaints {
    private static final Duration QUIET = Duration.ofMinutes(1);

    private final Loop loop;
    private final Log log;
    private final Map<String, Instant> quietUntil = new HashMap<>();

    Complaints(Loop loop, Log log) {
        this.loop = loop;
        this.log = log;
    }

    synchronized void warn(String what, Refusal cause) {
        Instant now = loop.now();
        String kind = what + cause.code();
        if (!quietUntil.getOrDefault(kind, now).isAfter(now)) {
            quietUntil.put(kind, now.plus(QUIET));
            log.warn(what + ": " + cause.getMessage());
        }
    }
}

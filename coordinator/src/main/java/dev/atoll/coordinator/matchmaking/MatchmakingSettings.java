package dev.atoll.coordinator.matchmaking;

import dev.atoll.common.config.Section;
import java.time.Duration;
import java.util.Optional;

/**
 * The {@code matchmaking} section of the coordinator's config file.
 *
 * @param reconnectGrace how long a shard may be away before its matches, warm worlds and players are given up
 */
public record MatchmakingSettings(Duration reconnectGrace, Duration inviteTimeout, int maxPartySize) {
    public static MatchmakingSettings read(Section section) {
        section.only("reconnect-grace", "invite-timeout", "max-party-size");
        return new MatchmakingSettings(
                positive(section, "reconnect-grace").orElse(Duration.ofSeconds(30)),
                positive(section, "invite-timeout").orElse(Duration.ofMinutes(1)),
                section.get("max-party-size")
                        .map(value -> value.integer(2, 1000))
                        .orElse(16));
    }

    private static Optional<Duration> positive(Section section, String key) {
        return section.get(key).map(value -> {
            if (value.duration().isZero()) {
                throw value.error("expected at least 1s");
            }
            return value.duration();
        });
    }
}

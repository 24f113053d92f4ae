package dev.atoll.coordinator.playerdata;

import dev.atoll.common.config.Section;
import dev.atoll.common.config.Value;
import java.time.Duration;

/**
 * The {@code player-data} section of the coordinator's config file.
 *
 * @param takeoverAfter how long a player waits for an owner that is offline or hung
 * @param history how many versions are kept of each player
 */
public record PlayerDataSettings(Duration takeoverAfter, int history) {
    public static PlayerDataSettings read(Section section) {
        section.only("takeover-after", "history");
        return new PlayerDataSettings(
                section.get("takeover-after").map(PlayerDataSettings::patience).orElse(Duration.ofSeconds(10)),
                section.get("history").map(value -> value.integer(2, 200)).orElse(20));
    }

    private static Duration patience(Value value) {
        Duration patience = value.duration();
        if (patience.toSeconds() < 1 || patience.toSeconds() > 600) {
            throw value.error("expected 1s to 10m");
        }
        return patience;
    }
}

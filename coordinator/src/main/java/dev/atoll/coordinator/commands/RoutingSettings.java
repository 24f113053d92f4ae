package dev.atoll.coordinator.commands;

import dev.atoll.common.config.Section;
import dev.atoll.common.config.Value;
import java.util.Optional;

/** The {@code routing} section of the coordinator's config file. Rates are commands a second, for each sender. */
public record RoutingSettings(
        int maxLength, int maxTargets, int maxShards, int playerRate, int consoleRate, int auditEntries) {
    public static RoutingSettings read(Optional<Value> given) {
        Optional<Section> section = given.map(value -> value.section()
                .only("max-length", "max-targets", "max-shards", "player-rate", "console-rate", "audit-entries"));
        return new RoutingSettings(
                limit(section, "max-length", 2048, 8192),
                limit(section, "max-targets", 10_000, 100_000),
                limit(section, "max-shards", 1000, 100_000),
                limit(section, "player-rate", 5, 1_000_000),
                limit(section, "console-rate", 1000, 1_000_000),
                limit(section, "audit-entries", 10_000, 100_000));
    }

    private static int limit(Optional<Section> section, String key, int otherwise, int most) {
        return section.flatMap(keys -> keys.get(key))
                .map(value -> value.integer(1, most))
                .orElse(otherwise);
    }
}

package dev.atoll.shard.playerdata;

import dev.atoll.common.Names;
import dev.atoll.common.config.Section;
import dev.atoll.common.config.Value;
import java.time.Duration;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The keys of the plugin's config file that are about player data.
 *
 * @param group in lower case; empty if inventories stay on this shard
 * @param ownInventoryGames in lower case: the games that are played with the player's real inventory
 */
public record SyncSettings(String group, Duration saveInterval, Set<String> ownInventoryGames) {
    public static SyncSettings read(Section config) {
        return new SyncSettings(
                config.get("sync-group").map(value -> name("sync group", value)).orElse(""),
                config.get("save-interval").map(SyncSettings::interval).orElse(Duration.ofSeconds(5)),
                config.get("own-inventory-games")
                        .map(games -> games.list().stream()
                                .map(game -> name("game", game))
                                .collect(Collectors.toUnmodifiableSet()))
                        .orElse(Set.of()));
    }

    private static String name(String what, Value value) {
        return value.as(text -> Names.key(Names.require(what, text)));
    }

    private static Duration interval(Value value) {
        Duration interval = value.duration();
        if (interval.toSeconds() < 1 || interval.toSeconds() > 3600) {
            throw value.error("expected 1s to 1h");
        }
        return interval;
    }
}

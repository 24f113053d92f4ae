package dev.atoll.common.selector;

import dev.atoll.v1.GameMode;
import dev.atoll.v1.Player;
import java.util.Collection;

/** What a selector needs to know of shards. A shard that answers for its own world need only know itself. */
public interface Topology {
    /** Every shard that has a world of this name, whether or not anyone is in it. */
    Collection<String> shardsWithWorld(String world);

    /** What {@code m=default} means on this shard. */
    GameMode defaultGameMode(String shard);

    /** For when players are all that is known, as in a saved list: the worlds that they are in, and survival. */
    static Topology of(Collection<Player> players) {
        return new Topology() {
            @Override
            public Collection<String> shardsWithWorld(String world) {
                return players.stream()
                        .filter(player -> player.getState().getWorld().equals(world))
                        .map(Player::getShard)
                        .distinct()
                        .toList();
            }

            @Override
            public GameMode defaultGameMode(String shard) {
                return GameMode.GAME_MODE_SURVIVAL;
            }
        };
    }
}

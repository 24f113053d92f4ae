package dev.atoll.api.network;

import java.util.Map;

/**
 * A shard.
 *
 * @param name unique on the network
 * @param ready whether it takes new players and worlds; not while it drains or does not respond
 * @param lobby whether joins may land on it
 * @param players how many are on it
 * @param maxPlayers how many it admits
 * @param labels from its config file
 */
public record NetworkShard(
        String name, boolean ready, boolean lobby, int players, int maxPlayers, Map<String, String> labels) {
    public NetworkShard {
        labels = Map.copyOf(labels);
    }
}

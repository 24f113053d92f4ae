package dev.atoll.api.network;

import java.util.List;

/**
 * A match, on this shard or another.
 *
 * @param name that of its world
 * @param shard the one that hosts it
 * @param game the name of its game
 * @param started false while its players are on their way
 * @param players those who have a seat, eliminated or not
 */
public record NetworkMatch(String name, String shard, String game, boolean started, List<String> players) {
    public NetworkMatch {
        players = List.copyOf(players);
    }
}

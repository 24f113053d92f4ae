package dev.atoll.api.network;

/**
 * A loaded world.
 *
 * @param name unique on its shard, and on the network if Atoll made it
 * @param shard the one that has it
 * @param game the game that it was made for; empty if none
 * @param players how many are in it
 */
public record NetworkWorld(String name, String shard, String game, int players) {}

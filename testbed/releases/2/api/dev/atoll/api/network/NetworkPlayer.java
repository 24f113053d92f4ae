package dev.atoll.api.network;

/**
 * A player, on this shard or another.
 *
 * @param name identifies them on the network, in any letter case
 * @param shard the one that they are on
 * @param world the one that they are in
 * @param game the game that is played in that world; empty if none
 */
public record NetworkPlayer(String name, String shard, String world, String game) {}

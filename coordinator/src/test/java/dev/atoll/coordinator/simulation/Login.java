package dev.atoll.coordinator.simulation;

/** A player's connection to a proxy, and where it really leads. */
final class Login {
    final String player;
    final ModelProxy proxy;
    /** Null once the connection has ended. */
    ModelShard shard;

    Login(String player, ModelProxy proxy) {
        this.player = player;
        this.proxy = proxy;
    }
}

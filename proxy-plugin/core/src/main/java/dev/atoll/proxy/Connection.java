package dev.atoll.proxy;

import java.util.Optional;

/** A player's connection to the proxy. Two are equal if they are the same login. Any thread may call it. */
public interface Connection {
    String player();

    /** The server that the player is on. Empty until they have reached their first. */
    Optional<String> server();

    /** Starts a transfer. False if the proxy, or one of its plugins, declined to. */
    boolean connect(String server);

    void tell(String text);
}

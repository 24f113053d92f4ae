package dev.atoll.proxy;

import dev.atoll.common.Address;
import java.util.Optional;

/** A player's connection to the proxy. Two are equal if they are the same login. Any thread may call it. */
public interface Connection {
    String player();

    /** The server that the player is on. Empty until they have reached their first. */
    Optional<String> server();

    /** The server that the proxy has for the host name that the player joined by, if any. */
    Optional<String> forcedServer();

    /** What the client says it connected to, if that is an address. It is only ever sent back to that client. */
    Optional<Address> joinedBy();

    /** The client's IP address. */
    String origin();

    /** Starts a transfer. False if the proxy, or one of its plugins, declined to. */
    boolean connect(String server);

    /** Gives up a transfer that the server has yet to answer. By default it is left to the proxy's own time-out. */
    default void abandonTransfer(String server) {}

    /** Asks the client to leave, and to log in at the address. */
    void redirect(Address address);

    void tell(String text);

    /** Ends the connection, with no fallback to another server. */
    void disconnect(String reason);
}

package dev.atoll.proxy;

import dev.atoll.common.Address;

/** What routing needs of the proxy. Called on the plugin's own loop. */
public interface Platform {
    /** Makes the shard known under its name, in place of any earlier address. May look the host up. */
    void addServer(String name, Address address);

    /** Players who are on it stay. */
    void removeServer(String name);
}

package dev.atoll.proxy;

import dev.atoll.common.Address;
import java.time.Duration;

/** What routing needs of the proxy. Called on the plugin's own loop. */
public interface Platform {
    /** The proxy turns away all but so many logins from one IP address, until none has come for the period. */
    record LoginLimit(int logins, Duration period) {}

    /** Makes the shard known under its name, in place of any earlier address. May look the host up. */
    void addServer(String name, Address address);

    /** Players who are on it stay. */
    void removeServer(String name);

    LoginLimit loginLimit();
}

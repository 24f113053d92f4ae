package dev.atoll.proxy;

import dev.atoll.common.Address;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;

/** A proxy's list of servers, with WaterdogPE's default throttle. */
final class FakePlatform implements Platform {
    final Map<String, Address> servers = new HashMap<>();

    @Override
    public void addServer(String name, Address address) {
        servers.put(name, address);
    }

    @Override
    public void removeServer(String name) {
        servers.remove(name);
    }

    @Override
    public LoginLimit loginLimit() {
        return new LoginLimit(2, Duration.ofSeconds(1));
    }
}

package dev.atoll.proxy.waterdog;

import dev.atoll.common.Address;
import dev.atoll.proxy.Platform;
import dev.waterdog.waterdogpe.ProxyServer;
import dev.waterdog.waterdogpe.network.serverinfo.BedrockServerInfo;
import dev.waterdog.waterdogpe.utils.config.proxy.NetworkSettings;
import java.net.InetSocketAddress;
import java.time.Duration;

record WaterdogPlatform(ProxyServer proxy) implements Platform {
    @Override
    public void addServer(String name, Address address) {
        var server = new BedrockServerInfo(name, new InetSocketAddress(address.host(), address.port()), null);
        proxy.removeServerInfo(name);
        proxy.registerServerInfo(server);
    }

    @Override
    public void removeServer(String name) {
        proxy.removeServerInfo(name);
    }

    @Override
    public LoginLimit loginLimit() {
        NetworkSettings settings = proxy.getNetworkSettings();
        return new LoginLimit(
                settings.getLoginThrottle() > 0 ? settings.getLoginThrottle() : Integer.MAX_VALUE,
                Duration.ofMillis(settings.getConnectionThrottleTime()));
    }
}

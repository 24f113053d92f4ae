package dev.atoll.proxy.waterdog;

import dev.atoll.common.Address;
import dev.atoll.proxy.Platform;
import dev.waterdog.waterdogpe.ProxyServer;
import dev.waterdog.waterdogpe.network.serverinfo.BedrockServerInfo;
import java.net.InetSocketAddress;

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
}

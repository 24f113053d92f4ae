package dev.atoll.proxy.waterdog;

import dev.atoll.proxy.Connection;
import dev.waterdog.waterdogpe.ProxyServer;
import dev.waterdog.waterdogpe.network.serverinfo.ServerInfo;
import dev.waterdog.waterdogpe.player.ProxiedPlayer;
import java.util.Optional;

record WaterdogConnection(ProxiedPlayer proxied) implements Connection {
    @Override
    public String player() {
        return proxied.getName();
    }

    @Override
    public Optional<String> server() {
        return Optional.ofNullable(proxied.getServerInfo()).map(ServerInfo::getServerName);
    }

    @Override
    public boolean connect(String server) {
        ServerInfo target = ProxyServer.getInstance().getServerInfo(server);
        if (target == null || !proxied.isConnected()) {
            return false;
        }
        proxied.connect(target);
        // connect() says nothing when it declines.
        return proxied.getPendingServers().contains(target) || target.equals(proxied.getConnectingServer());
    }

    @Override
    public void tell(String text) {
        proxied.sendMessage(text);
    }
}

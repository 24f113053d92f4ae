package dev.atoll.proxy.waterdog;

import dev.atoll.common.Address;
import dev.atoll.common.logins.ClientData;
import dev.atoll.proxy.Connection;
import dev.atoll.proxy.JoinAddress;
import dev.waterdog.waterdogpe.ProxyServer;
import dev.waterdog.waterdogpe.network.serverinfo.BedrockServerInfo;
import dev.waterdog.waterdogpe.network.serverinfo.ServerInfo;
import dev.waterdog.waterdogpe.player.ProxiedPlayer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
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
    public Optional<String> forcedServer() {
        return Optional.ofNullable(ProxyServer.getInstance()
                        .getForcedHostHandler()
                        .resolveForcedHost(proxied.getLoginData().getJoinHostname(), proxied))
                .map(ServerInfo::getServerName);
    }

    /** The port is only in the client data. */
    @Override
    public Optional<Address> joinedBy() {
        return JoinAddress.parse(
                ClientData.of(proxied.getLoginData(), "getClientData").text("ServerAddress"));
    }

    @Override
    public String origin() {
        InetSocketAddress address = proxied.getAddress();
        return address == null ? "" : address.getHostString();
    }

    @Override
    public void redirect(Address address) {
        // The proxy looks up a server's own address, but not its public one, which here is the client's word.
        proxied.redirectServer(new BedrockServerInfo(
                "reconnect",
                new InetSocketAddress(InetAddress.getLoopbackAddress(), 0),
                InetSocketAddress.createUnresolved(address.host(), address.port())));
    }

    @Override
    public void disconnect(String reason) {
        proxied.disconnect(reason);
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
    public void abandonTransfer(String server) {
        var pending = proxied.getPendingConnection();
        if (pending != null && pending.getServerInfo().getServerName().equals(server)) {
            pending.disconnect();
        }
    }

    @Override
    public void tell(String text) {
        proxied.sendMessage(text);
    }
}

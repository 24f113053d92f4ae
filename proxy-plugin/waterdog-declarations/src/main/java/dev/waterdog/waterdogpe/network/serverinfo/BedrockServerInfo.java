package dev.waterdog.waterdogpe.network.serverinfo;

import java.net.InetSocketAddress;

public class BedrockServerInfo extends ServerInfo {
    public BedrockServerInfo(String name, InetSocketAddress address, InetSocketAddress publicAddress) {}
}

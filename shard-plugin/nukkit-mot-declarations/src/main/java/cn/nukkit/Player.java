package cn.nukkit;

import cn.nukkit.network.protocol.DataPacket;

public class Player {
    public int protocol;

    public native boolean dataPacket(DataPacket packet);
}

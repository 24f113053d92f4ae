package cn.nukkit.network.protocol;

public class ClientboundDataDrivenUICloseScreenPacket extends DataPacket {}

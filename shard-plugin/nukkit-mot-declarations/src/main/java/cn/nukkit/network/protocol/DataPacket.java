package cn.nukkit.network.protocol;

public abstract class DataPacket {}

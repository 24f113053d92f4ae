package cn.nukkit;

public class Server {
    public int minimumProtocol;
    public int maximumProtocol;
    public boolean netEaseMode;
    public int serverAuthoritativeMovementMode;
    public boolean serverAuthoritativeBlockBreaking;
    public boolean serverAuthoritativeInventory;

    public native String getDataPath();
}

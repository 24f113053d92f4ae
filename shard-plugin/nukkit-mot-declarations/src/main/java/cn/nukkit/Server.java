package cn.nukkit;

import cn.nukkit.level.generator.Generator;
import java.util.Map;

public class Server {
    public int minimumProtocol;
    public int maximumProtocol;
    public boolean netEaseMode;
    public int serverAuthoritativeMovementMode;
    public boolean serverAuthoritativeBlockBreaking;
    public boolean serverAuthoritativeInventory;

    public native String getNukkitVersion();

    public native boolean isWaterdogCapable();

    public native boolean generateLevel(
            String name, long seed, Class<? extends Generator> generator, Map<String, Object> options);

    public native String getDataPath();
}

package dev.atoll.shard.plugin;

import cn.nukkit.plugin.PluginBase;
import dev.atoll.common.Log;
import dev.atoll.common.Refusal;
import dev.atoll.common.config.DataFormat;
import dev.atoll.common.config.YamlFile;
import dev.atoll.shard.Shard;
import dev.atoll.shard.ShardSettings;
import dev.atoll.shard.engine.Engine;
import dev.atoll.shard.logins.ShardLogins;
import dev.atoll.shard.mot.MotEngine;
import dev.atoll.shard.pnx.PnxEngine;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Atoll, as a Nukkit plugin. */
public final class AtollPlugin extends PluginBase {
    private @Nullable Shard shard;

    @Override
    public void onEnable() {
        saveResource("config.yml");
        Log log = Log.of(getLogger()::info, getLogger()::warning, getLogger()::error);
        try {
            DataFormat.claim(getDataFolder().toPath());
        } catch (Refusal refusal) {
            halt(refusal);
        }
        try {
            ShardSettings settings =
                    ShardSettings.read(YamlFile.read(getDataFolder().toPath().resolve("config.yml")), System.getenv());
            shard = new Shard(this, engine(), settings, log);
        } catch (Refusal refusal) {
            getLogger().error("This server is not joining the network: " + refusal.getMessage());
            ShardLogins.keepGuarding(this, log);
        }
    }

    @Override
    public void onDisable() {
        if (shard != null) {
            shard.close();
            shard = null;
        }
    }

    /**
     * Without its custom blocks the engine would go on to load and save the worlds that hold them. It cannot be asked
     * to stop this early, and has nothing to save yet. Its logger may write late, so the reason goes around it.
     */
    private static void halt(Refusal reason) {
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8)
                .println("[ERROR] [Atoll] This server is stopping: " + reason.getMessage());
        Runtime.getRuntime().halt(1);
    }

    private Engine engine() {
        ClassLoader engine = PluginBase.class.getClassLoader();
        if (engine.getResource("cn/nukkit/api/PowerNukkitXOnly.class") != null) {
            return new PnxEngine(getServer());
        }
        if (engine.getResource("cn/nukkit/GameVersion.class") != null) {
            return new MotEngine(getServer());
        }
        throw Refusal.refused("Atoll runs on Nukkit-MOT and PowerNukkitX, not on "
                + getServer().getName());
    }
}

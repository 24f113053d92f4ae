package dev.atoll.testbed.rollout;

import dev.atoll.testbed.network.Engines;
import dev.atoll.testbed.network.PluginJars;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** A plugin that knows nothing of Atoll, and registers one block in its engine's own way. */
final class ThirdPartyPlugin {
    static final String BLOCK = "other:crate";

    private ThirdPartyPlugin() {}

    /** Compiles it against the engine under test, whose API for blocks no module has in full. */
    static void build(Engines engines, Path work, Path jar) throws IOException {
        PluginJars.build(
                jar,
                work,
                List.of(PluginJars.shardEngine(engines)),
                "rollout/third-party",
                "CratesPlugin.java.txt",
                (engines.isNukkitMot() ? "nukkit-mot" : "powernukkitx") + "/Crate.java.txt");
    }
}

package dev.atoll.testbed.faults;

import dev.atoll.testbed.network.Engines;
import dev.atoll.testbed.network.PluginJars;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The plugins that hang a shard and cancel logins. They know nothing of Atoll. */
final class Saboteurs {
    static final String REFUSAL = "Refused by a plugin";

    private Saboteurs() {}

    /** Compiles them against the engines under test, and returns the options that install them. */
    static List<String> build(Engines engines, Path work) throws IOException {
        Path shard = PluginJars.shardEngine(engines);
        List<String> options = new ArrayList<>(List.of("--shard-plugin", build("shard", shard, work)));
        if (engines.hasProxy()) {
            options.addAll(List.of("--proxy-plugin", build("proxy", engines.proxyJar(), work)));
        }
        return options;
    }

    private static String build(String side, Path engine, Path work) throws IOException {
        Path own = work.resolve(side);
        return PluginJars.build(
                        own.resolve("saboteur.jar"), own, List.of(engine), "faults/" + side, "Saboteur.java.txt")
                .toString();
    }
}

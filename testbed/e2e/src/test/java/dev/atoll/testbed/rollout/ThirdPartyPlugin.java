package dev.atoll.testbed.rollout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.atoll.testbed.Checkout;
import dev.atoll.testbed.network.Engines;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;

/** A plugin that knows nothing of Atoll, and registers one block in its engine's own way. */
final class ThirdPartyPlugin {
    static final String BLOCK = "other:crate";

    private ThirdPartyPlugin() {}

    /** Compiles it against the engine under test, whose API for blocks no module has in full. */
    static void build(Engines engines, Path work, Path jar) throws IOException {
        Path sources = Checkout.root().resolve("testbed/e2e/src/test/resources/rollout/third-party");
        Path engine = engines.isNukkitMot()
                ? engines.shardJar()
                : Checkout.root().resolve("testbed/powernukkitx/target/atoll-powernukkitx-server.jar");
        Path main = Files.copy(sources.resolve("CratesPlugin.java.txt"), work.resolve("CratesPlugin.java"));
        Path block = Files.copy(
                sources.resolve(engines.isNukkitMot() ? "nukkit-mot" : "powernukkitx")
                        .resolve("Crate.java.txt"),
                work.resolve("Crate.java"));
        Path classes = Files.createDirectory(work.resolve("classes"));
        Files.copy(sources.resolve("plugin.yml"), classes.resolve("plugin.yml"));
        run("javac", "-proc:none", "--release", "17", "-cp", "" + engine, "-d", "" + classes, "" + main, "" + block);
        run("jar", "--create", "--file", jar.toString(), "-C", classes.toString(), ".");
    }

    private static void run(String tool, String... arguments) {
        StringWriter output = new StringWriter();
        PrintWriter writer = new PrintWriter(output);
        int exit = ToolProvider.findFirst(tool).orElseThrow().run(writer, writer, arguments);
        assertThat(exit).as("%s: %s", tool, output).isZero();
    }
}

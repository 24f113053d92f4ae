package dev.atoll.testbed.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.atoll.testbed.Checkout;
import dev.atoll.testbed.network.Engines;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;

/** The plugins that hang a shard and cancel logins. They know nothing of Atoll. */
final class Saboteurs {
    static final String REFUSAL = "Refused by a plugin";

    private Saboteurs() {}

    /** Compiles them against the engines under test, and returns the options that install them. */
    static List<String> build(Engines engines, Path work) throws IOException {
        Path shard = engines.isNukkitMot()
                ? engines.shardJar()
                : Checkout.root().resolve("testbed/powernukkitx/target/atoll-powernukkitx-server.jar");
        List<String> options = new ArrayList<>(List.of("--shard-plugin", build("shard", shard, work)));
        if (engines.hasProxy()) {
            options.addAll(List.of("--proxy-plugin", build("proxy", engines.proxyJar(), work)));
        }
        return options;
    }

    private static String build(String side, Path engine, Path work) throws IOException {
        Path sources = Checkout.root().resolve("testbed/e2e/src/test/resources/faults/" + side);
        Path classes = Files.createDirectories(work.resolve(side).resolve("classes"));
        Path source = Files.copy(sources.resolve("Saboteur.java.txt"), classes.resolveSibling("Saboteur.java"));
        Files.copy(sources.resolve("plugin.yml"), classes.resolve("plugin.yml"));
        String jar = classes.resolveSibling("saboteur.jar").toString();
        tool("javac", "-proc:none", "--release", "17", "-cp", "" + engine, "-d", "" + classes, "" + source);
        tool("jar", "--create", "--file", jar, "-C", classes.toString(), ".");
        return jar;
    }

    private static void tool(String name, String... arguments) {
        StringWriter said = new StringWriter();
        int exit =
                ToolProvider.findFirst(name).orElseThrow().run(new PrintWriter(said), new PrintWriter(said), arguments);
        assertThat(exit).as("%s: %s", name, said).isZero();
    }
}

package dev.atoll.testbed.network;

import static org.assertj.core.api.Assertions.assertThat;

import dev.atoll.testbed.Checkout;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;

/** Builds other people's plugins as their authors would, from sources among the tests' resources. */
public final class PluginJars {
    public static final Path POWERNUKKITX =
            Checkout.root().resolve("testbed/powernukkitx/target/atoll-powernukkitx-server.jar");

    private static final Path RESOURCES = Checkout.root().resolve("testbed/e2e/src/test/resources");

    private PluginJars() {}

    public static Path shardEngine(Engines engines) {
        return engines.isNukkitMot() ? engines.shardJar() : POWERNUKKITX;
    }

    /**
     * Returns {@code jar}.
     *
     * @param folder among the resources; it holds {@code plugin.yml}
     * @param sources in that folder, perhaps with {@code .txt} after their names
     */
    public static Path build(Path jar, Path work, List<Path> classPath, String folder, String... sources)
            throws IOException {
        Path from = RESOURCES.resolve(folder);
        Path classes = Files.createDirectories(work.resolve("classes"));
        Files.copy(from.resolve("plugin.yml"), classes.resolve("plugin.yml"));
        String against = String.join(
                File.pathSeparator, classPath.stream().map(Path::toString).toList());
        List<String> javac =
                new ArrayList<>(List.of("-proc:none", "--release", "17", "-cp", against, "-d", classes.toString()));
        for (String source : sources) {
            Path copy = work.resolve(source.replaceAll(".*/|\\.txt$", ""));
            javac.add(Files.copy(from.resolve(source), copy).toString());
        }
        run("javac", javac.toArray(String[]::new));
        run("jar", "--create", "--file", jar.toString(), "-C", classes.toString(), ".");
        return jar;
    }

    private static void run(String tool, String... arguments) {
        StringWriter said = new StringWriter();
        PrintWriter writer = new PrintWriter(said);
        int exit = ToolProvider.findFirst(tool).orElseThrow().run(writer, writer, arguments);
        assertThat(exit).as("%s: %s", tool, said).isZero();
    }
}

package dev.atoll.testbed.routing;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.atoll.testbed.Checkout;
import dev.atoll.testbed.network.Testbed;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Builds the plugin in {@code routing/Probe.java.txt}, whose commands stand for those of a third party. */
final class ProbePlugin {
    private static final String DESCRIPTION = "{name: Probe, version: '1', main: Probe, api: ['1.0.0']}";

    private ProbePlugin() {}

    /** Restarts the shard with the plugin. Its commands are harmless, so it stays for the rest of the run. */
    static void install(Testbed testbed, String shard, Path scratch) throws IOException {
        Path source = scratch.resolve("Probe.java");
        try (InputStream text = ProbePlugin.class.getResourceAsStream("/routing/Probe.java.txt")) {
            Files.copy(text, source);
        }
        int exit = javax.tools.ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "--release", "17", "-cp", engineJars(), source.toString());
        assertThat(exit).as("the exit code of the compiler").isZero();
        Files.writeString(scratch.resolve("plugin.yml"), DESCRIPTION);
        Path jar = testbed.network().folderOf(shard).resolve("plugins/Probe.jar");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar));
                Stream<Path> files = Files.list(scratch)) {
            for (Path file : files.toList()) {
                zip.putNextEntry(new ZipEntry(file.getFileName().toString()));
                Files.copy(file, zip);
            }
        }
        testbed.restart(shard);
    }

    /** It uses only what both engines have, so it is built against the one that is always there. */
    private static String engineJars() throws IOException {
        try (Stream<Path> files = Files.walk(Checkout.root().resolve("testbed/powernukkitx/target"))) {
            return files.map(Path::toString)
                    .filter(name -> name.endsWith(".jar"))
                    .collect(joining(java.io.File.pathSeparator));
        }
    }
}

package dev.atoll.testbed.local;

import static org.assertj.core.api.Assertions.assertThat;

import dev.atoll.testbed.network.Cli;
import dev.atoll.testbed.network.CliResult;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.jar.JarOutputStream;
import java.util.zip.ZipEntry;

/** A home of a test's own, with a space in its path, and what the test can see of it from outside. */
final class TestHome {
    private final Path root;
    private final Cli cli;

    TestHome(Path folder) {
        root = folder.resolve("my home");
        cli = new Cli(Map.of("ATOLL_HOME", root.toString(), "ATOLL_JAVA_OPTS", "-XX:TieredStopAtLevel=1"));
    }

    Path root() {
        return root;
    }

    Cli cli() {
        return cli;
    }

    Path log(String name) {
        return root.resolve("logs").resolve(name + ".log");
    }

    /** Runs {@code up --detach} from the packaged jar, as the launcher does. */
    static CliResult up(Cli cli, String... options) throws IOException {
        List<String> arguments = new ArrayList<>(List.of("up", "--detach", "--no-example"));
        arguments.addAll(List.of(options));
        Process up = cli.process(arguments).start();
        String err = new String(up.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        String out = new String(up.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new CliResult(arguments, up.onExit().join().exitValue(), out, err);
    }

    /** Asks the system, not the pid files. */
    List<String> commandLines() {
        return ProcessHandle.allProcesses()
                .flatMap(process -> process.info().commandLine().stream())
                .filter(line -> line.contains(root.toString()))
                .toList();
    }

    void assertNothingRuns() {
        assertThat(commandLines()).isEmpty();
        assertThat(root.resolve("address")).doesNotExist();
        assertThat(Objects.requireNonNullElse(root.resolve("run").toFile().list(), new String[0]))
                .isEmpty();
    }

    static void writeJar(Path jar, Map<String, byte[]> entries) throws IOException {
        Files.createDirectories(jar.getParent());
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                out.putNextEntry(new ZipEntry(entry.getKey()));
                out.write(entry.getValue());
            }
        }
    }
}

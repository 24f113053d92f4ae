package dev.atoll.testbed.demo;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.atoll.testbed.Checkout;
import dev.atoll.testbed.Patience;
import dev.atoll.testbed.network.Engines;
import dev.atoll.testbed.network.Thorough;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the packaged demo, which has a network of its own. */
class DemoIT {
    private final Engines engines = Engines.fromSystemProperties();
    private final Path temporary;
    private final Path out;
    private final Path err;
    private Process demo;

    DemoIT(@TempDir Path folder) throws IOException {
        temporary = Files.createDirectory(folder.resolve("tmp"));
        out = folder.resolve("out");
        err = folder.resolve("err");
    }

    @AfterEach
    void stop() {
        demo.destroy();
        awaitExit();
    }

    @Test
    @Thorough
    void showsWhatEachBotReceivedAndLeavesNothing() throws IOException {
        start(engines);

        assertThat(awaitExit()).as(Files.readString(err)).isZero();
        JsonNode steps = new ObjectMapper().readTree(out.toFile()).path("steps");
        assertThat(steps.findValues("lines").toString())
                .contains((engines.hasProxy() ? "kept the same connection" : "followed a transfer packet")
                        + ", and stands on minecraft:");
        assertThat(steps.findValues("received").stream().flatMap(JsonNode::valueStream))
                .filteredOn(message -> message.path("text").asText().contains("Hello from the whole network"))
                .map(message -> message.path("bot").asText())
                .containsExactly("Alice", "Bob", "Carol");
        assertThat(steps.findValues("received").toString()).contains("Alice wins!", "Spleef wins: Alice 1");
        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    @Thorough
    void stopsEverythingWhenInterrupted() throws IOException {
        start(engines);
        Patience.await("the coordinator to be started")
                .failFast(() -> !demo.isAlive())
                .until(() -> Files.readString(err).contains("Starting coord"));
        List<ProcessHandle> started = demo.descendants().toList();

        demo.destroy();

        assertThat(awaitExit()).isNotZero();
        assertThat(started).hasSizeGreaterThanOrEqualTo(3);
        Patience.await("its processes to end").until(() -> started.stream().noneMatch(ProcessHandle::isAlive));
        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    void namesAMissingJar() throws IOException {
        start(new Engines(null, temporary.resolve("missing.jar"), null));

        assertThat(awaitExit()).isNotZero();
        assertThat(new ObjectMapper().readTree(out.toFile()).path("error").asText())
                .contains("missing.jar");
        assertThat(Files.readString(err)).doesNotContain("\tat ");
    }

    private void start(Engines chosen) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Datoll.root=" + Checkout.root(),
                "-Djava.io.tmpdir=" + temporary,
                "-cp",
                System.getProperty("java.class.path"),
                Demo.class.getName(),
                "--json"));
        command.addAll(chosen.options());
        demo = new ProcessBuilder(command)
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
    }

    private int awaitExit() {
        Patience.await("the demo to end").atMost(Patience.BOUND.multipliedBy(4)).until(() -> !demo.isAlive());
        return demo.exitValue();
    }
}

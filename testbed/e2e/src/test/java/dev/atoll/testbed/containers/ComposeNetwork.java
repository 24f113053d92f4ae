package dev.atoll.testbed.containers;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.atoll.coordinator.deploy.ComposeProject;
import dev.atoll.coordinator.deploy.Docker;
import dev.atoll.testbed.Checkout;
import dev.atoll.testbed.Patience;
import dev.atoll.testbed.network.Cli;
import dev.atoll.testbed.network.Engines;
import dev.atoll.testbed.network.FreePorts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** The shipped Compose project under a name, a tag and a loopback port of its own, run as an operator runs it. */
final class ComposeNetwork implements AutoCloseable {
    private static final String TAG = "compose-test";
    private static final Path OUTPUT = Checkout.root().resolve("testbed/e2e/target/compose");

    private final int port = FreePorts.first();
    private final String name = "atoll-test-" + port;
    private final Path folder = Checkout.root().resolve("deploy/compose");
    private final Map<String, String> environment = new HashMap<>(Map.of(
            "COMPOSE_PROJECT_NAME",
            name,
            // Without an operator's compose.override.yaml.
            "COMPOSE_FILE",
            folder.resolve("compose.yaml").toString(),
            "ATOLL_HOME",
            OUTPUT.resolve("home").toString(),
            "ATOLL_IMAGE_TAG",
            TAG,
            "ATOLL_BIND",
            "127.0.0.1",
            "ATOLL_PORT",
            String.valueOf(port),
            "ATOLL_OFFLINE_AUTH",
            "true",
            "ATOLL_LOBBY_SHARDS",
            "1",
            "ATOLL_GAME_SHARDS",
            "1",
            "ATOLL_JAVA_OPTS",
            "-XX:TieredStopAtLevel=1"));
    private final Docker docker = new Docker(environment);
    private final ComposeProject project = new ComposeProject(docker, folder);
    private String coordinator;

    /** Returns what {@code atoll deploy compose} printed. */
    JsonNode start(String... options) throws IOException {
        Files.createDirectories(OUTPUT);
        environment.put("ATOLL_BASE_IMAGE", System.getenv().getOrDefault("ATOLL_BASE_IMAGE", ""));
        List<String> command = new ArrayList<>(List.of("deploy", "compose"));
        command.addAll(Engines.fromSystemProperties().options());
        command.addAll(List.of(options));
        JsonNode started = new Cli(environment).json(command.toArray(String[]::new));
        coordinator = project.containers("coordinator").get(0);
        return started;
    }

    String name() {
        return name;
    }

    int port() {
        return port;
    }

    Path output() {
        return OUTPUT;
    }

    List<String> compose(String... arguments) {
        return docker.output(project.command(arguments));
    }

    List<String> docker(String... arguments) {
        return docker.output(Docker.join(List.of("docker"), arguments));
    }

    List<String> containers(String... services) {
        return project.containers(services);
    }

    String inspect(String container, String format) {
        return docker("inspect", "--format", format, container).get(0);
    }

    void scale(int lobbies, int games) {
        compose("up", "-d", "--scale", "lobby=" + lobbies, "--scale", "game=" + games);
        project.awaitHealthy(line -> {});
    }

    /** The CLI in the coordinator's container. */
    JsonNode atoll(String... arguments) {
        List<String> lines =
                docker.output(Docker.join(List.of("docker", "exec", coordinator, "atoll", "--json"), arguments));
        try {
            return new ObjectMapper()
                    .readTree(lines.stream()
                            .filter(line -> line.matches("[\\[{].*[]}]"))
                            .findFirst()
                            .orElseThrow());
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(String.join("\n", lines), e);
        }
    }

    /** Waits for a row of {@code atoll NOUN list}. Each look starts a JVM, so they are far apart. */
    JsonNode awaitRow(String noun, String what, Predicate<JsonNode> wanted) {
        return Patience.await(what)
                .pollInterval(Duration.ofSeconds(2))
                .until(() -> atoll(noun, "list").valueStream().filter(wanted).toList(), rows -> !rows.isEmpty())
                .get(0);
    }

    /** Keeps the logs, and removes all else. */
    @Override
    public void close() throws IOException {
        String ofProject = "label=com.docker.compose.project=" + name;
        for (String container : docker("ps", "--all", "--format", "{{.Names}}", "--filter", ofProject)) {
            Files.write(OUTPUT.resolve(container.substring(name.length() + 1) + ".log"), docker("logs", container));
            docker("rm", "--force", container);
        }
        compose("down", "--volumes");
        docker("rmi", "--no-prune", "atoll-coordinator:" + TAG, "atoll-shard:" + TAG, "atoll-proxy:" + TAG);
    }
}

package dev.atoll.testbed.containers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.github.dockerjava.api.command.InspectContainerResponse.ContainerState;
import dev.atoll.common.Refusal;
import dev.atoll.coordinator.deploy.Docker;
import dev.atoll.testbed.Patience;
import dev.atoll.testbed.network.Cli;
import dev.atoll.testbed.network.Engines;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.testcontainers.containers.Container.ExecResult;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.containers.Network;
import org.testcontainers.containers.wait.strategy.Wait;

/** The built images under Testcontainers, configured by environment alone. */
@NeedsDocker
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ImagesIT {
    private static final String TAG = "images-test";
    private static final String SHARD_TOKEN = "shard-token-for-the-images";
    private static final String PROXY_TOKEN = "proxy-token-for-the-images";
    private static final String SIGNAL_THE_ENGINE = "kill -%s $(cat /proc/1/task/*/children)";

    private final Engines engines = Engines.fromSystemProperties();
    private final Docker docker = new Docker(Map.of());
    private final Deque<AutoCloseable> opened = new ArrayDeque<>();
    private Network network;
    private GenericContainer<?> coordinator;
    private GenericContainer<?> shard;

    @BeforeAll
    void buildAndStart(@TempDir Path home) {
        List<String> build = new ArrayList<>(List.of("deploy", "images", "--tag", TAG));
        build.addAll(List.of("--base-image", System.getenv().getOrDefault("ATOLL_BASE_IMAGE", "")));
        build.addAll(engines.isNukkitMot() && engines.hasProxy() ? engines.options() : List.of("--engine", "pnx"));
        new Cli(Map.of("ATOLL_HOME", home.toString()))
                .json(build.toArray(String[]::new))
                .path("images")
                .forEach(image ->
                        opened.push(() -> docker.output(List.of("docker", "rmi", "--no-prune", image.asText()))));
        network = Network.newNetwork();
        opened.push(network);
        start(new GenericContainer<>(System.getenv().getOrDefault("ATOLL_REDIS_IMAGE", "redis:7.2"))
                .withNetwork(network)
                .withNetworkAliases("redis")
                .withCommand("redis-server", "--requirepass", "secret")
                .waitingFor(Wait.forLogMessage(".*Ready to accept connections.*", 1)));
        coordinator = start(image("coordinator")
                .withNetworkAliases("coordinator")
                .withEnv(Map.of(
                        "ATOLL_REDIS",
                        "redis://:secret@redis:6379",
                        "ATOLL_ADMIN_TOKEN",
                        "admin-token-for-the-images",
                        "ATOLL_SHARD_TOKEN",
                        SHARD_TOKEN,
                        "ATOLL_PROXY_TOKEN",
                        PROXY_TOKEN)));
        shard = start(image("shard")
                .withEnv(Map.of("ATOLL_LINK_TOKEN", SHARD_TOKEN, "ATOLL_NAME", "arena", "ATOLL_LABELS", "region=eu")));
    }

    @AfterAll
    void removeEverything() throws Exception {
        while (!opened.isEmpty()) {
            opened.pop().close();
        }
    }

    @Test
    void theShardJoinsAtItsContainersAddressAndNothingRunsAsRoot() throws Exception {
        String address = shard.getContainerInfo()
                .getNetworkSettings()
                .getNetworks()
                .values()
                .iterator()
                .next()
                .getIpAddress();

        JsonNode listed = atoll("shard", "list").path(0);

        assertThat(listed.path("name").asText()).isEqualTo("arena");
        assertThat(listed.path("host").asText()).isEqualTo(address);
        assertThat(listed.at("/labels/region").asText()).isEqualTo("eu");
        for (GenericContainer<?> container : List.of(coordinator, shard)) {
            assertThat(container.execInContainer("cat", "/proc/1/status").getStdout())
                    .containsPattern("Uid:\\s+10001\\s");
        }
    }

    @Test
    void anEngineThatHangsFailsItsChecksUntilItGoesOn() throws Exception {
        shard.execInContainer("sh", "-c", SIGNAL_THE_ENGINE.formatted("STOP"));
        try {
            ExecResult live = Patience.await("the liveness check to fail")
                    .pollInterval(Duration.ofSeconds(1))
                    .until(() -> shard.execInContainer("atoll-health", "live"), check -> check.getExitCode() != 0);
            assertThat(live.getStdout()).startsWith("hung: its game thread has not ticked");
        } finally {
            shard.execInContainer("sh", "-c", SIGNAL_THE_ENGINE.formatted("CONT"));
        }
        awaitReady(shard);
    }

    @Test
    void sigtermDrainsAndSavesAndTheShardComesBackReady() throws Exception {
        atoll("world", "create", "--name", "kept", "--lasting");

        docker.output(List.of("docker", "stop", "--time", "120", shard.getContainerId()));

        assertThat(stateOf(shard).getExitCodeLong()).isZero();
        assertThat(shard.getLogs()).contains("atoll: Drained");
        docker.output(List.of("docker", "start", shard.getContainerId()));
        awaitReady(shard);
        assertThat(atoll("shard", "list").at("/0/state").asText()).isEqualTo("ready");
        assertThat(atoll("world", "list").findValuesAsText("name")).contains("kept");
    }

    @Test
    void aWrongVariableEndsTheContainerWithItsCause() {
        List<String> lines = new ArrayList<>();
        List<String> run = List.of("docker", "run", "--rm", "--env=ATOLL_LOBBY=maybe", "atoll-shard:" + TAG);

        assertThatThrownBy(() -> docker.run(run, lines::add)).isInstanceOf(Refusal.class);

        assertThat(lines).containsExactly("atoll: ATOLL_LOBBY: expected true or false, not 'maybe'");
    }

    private GenericContainer<?> image(String role) {
        return new GenericContainer<>("atoll-" + role + ":" + TAG)
                .withNetwork(network)
                .withEnv("ATOLL_JAVA_OPTS", "-XX:TieredStopAtLevel=1 -Xmx1g")
                .waitingFor(Wait.forHealthcheck().withStartupTimeout(Patience.BOUND.multipliedBy(2)));
    }

    private GenericContainer<?> start(GenericContainer<?> container) {
        opened.push(container);
        container.start();
        return container;
    }

    private JsonNode atoll(String... arguments) throws IOException, InterruptedException {
        ExecResult result = coordinator.execInContainer(
                Docker.join(List.of("atoll", "--json"), arguments).toArray(String[]::new));
        assertThat(result.getExitCode()).as(result.getStderr()).isZero();
        return new ObjectMapper().readTree(result.getStdout());
    }

    private static void awaitReady(GenericContainer<?> container) {
        Patience.await("the container to be ready")
                .pollInterval(Duration.ofSeconds(1))
                .until(() -> container.execInContainer("atoll-health", "ready").getExitCode() == 0);
    }

    private static ContainerState stateOf(GenericContainer<?> container) {
        return container.getCurrentContainerInfo().getState();
    }
}

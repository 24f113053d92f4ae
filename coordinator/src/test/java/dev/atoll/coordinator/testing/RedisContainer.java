package dev.atoll.coordinator.testing;

import com.github.dockerjava.api.DockerClient;
import com.github.dockerjava.api.model.ExposedPort;
import com.github.dockerjava.api.model.PortBinding;
import com.github.dockerjava.api.model.Ports;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.containers.wait.strategy.Wait;
import org.testcontainers.images.builder.Transferable;

/** Redis under Testcontainers, on a loopback port that stays the same when it restarts. */
final class RedisContainer {
    static final String IMAGE = System.getenv().getOrDefault("ATOLL_REDIS_IMAGE", "redis:7.2");

    private static final int PORT = 6379;
    private static final Pattern LOOPBACK = Pattern.compile("127\\.0\\.0\\.1 ([0-9]+)");
    private static final Map<Integer, RedisContainer> BY_PORT = new ConcurrentHashMap<>();

    private final GenericContainer<?> container = new GenericContainer<>(IMAGE);

    RedisContainer(int port, List<String> settings) {
        BY_PORT.put(port, this);
        String config = LOOPBACK.matcher("protected-mode no\n" + String.join("\n", settings) + "\n")
                .replaceAll(
                        other -> BY_PORT.get(Integer.valueOf(other.group(1))).addressOnTheBridge() + " " + PORT);
        container
                .withCopyToContainer(Transferable.of(config), "/etc/test-redis.conf")
                .withCommand("redis-server", "/etc/test-redis.conf")
                .withCreateContainerCmdModifier(command -> command.withExposedPorts(ExposedPort.tcp(PORT))
                        .getHostConfig()
                        .withPortBindings(
                                new PortBinding(Ports.Binding.bindIpAndPort("127.0.0.1", port), ExposedPort.tcp(PORT))))
                .waitingFor(Wait.forLogMessage(".*Ready to accept connections.*", 1));
    }

    /** Whether a Docker engine answers on this machine. Testcontainers is slow and loud when it has to find none. */
    static boolean possible() {
        String home = System.getProperty("user.home");
        boolean hinted = System.getenv("DOCKER_HOST") != null
                || Stream.of(
                                "/var/run/docker.sock",
                                System.getenv("XDG_RUNTIME_DIR") + "/docker.sock",
                                home + "/.docker/run/docker.sock",
                                home + "/.docker/desktop/docker.sock",
                                home + "/.testcontainers.properties")
                        .anyMatch(file -> Files.exists(Path.of(file)));
        return hinted
                && DockerClientFactory.instance().isDockerAvailable()
                && List.of("localhost", "127.0.0.1")
                        .contains(DockerClientFactory.instance().dockerHostIpAddress());
    }

    /** Makes the container, or starts it again with the data that it had. */
    void start() {
        if (container.getContainerId() == null) {
            container.start();
        } else if (!container.isRunning()) {
            docker().startContainerCmd(container.getContainerId()).exec();
        }
    }

    /** Leaves the container for {@link #start}. Testcontainers removes it when the JVM ends. */
    void stop() {
        if (container.isRunning()) {
            docker().stopContainerCmd(container.getContainerId()).exec();
        }
    }

    private String addressOnTheBridge() {
        return container
                .getCurrentContainerInfo()
                .getNetworkSettings()
                .getNetworks()
                .values()
                .iterator()
                .next()
                .getIpAddress();
    }

    private DockerClient docker() {
        return container.getDockerClient();
    }
}

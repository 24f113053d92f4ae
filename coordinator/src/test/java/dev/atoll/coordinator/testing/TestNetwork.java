package dev.atoll.coordinator.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.atoll.common.Address;
import dev.atoll.common.link.LinkSettings;
import dev.atoll.coordinator.cli.AtollCli;
import dev.atoll.coordinator.cli.support.Client;
import dev.atoll.coordinator.server.Coordinator;
import dev.atoll.coordinator.server.CoordinatorSettings;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * A real coordinator on real Redis and a real socket, driven through the CLI, with simulated plugins. Use it as a
 * {@code @RegisterExtension} field. The coordinator starts on first use.
 */
public final class TestNetwork implements AfterEachCallback {
    public static final String ADMIN_TOKEN = "admin-token-for-tests";
    public static final String SHARD_TOKEN = "shard-token-for-tests";
    public static final String PROXY_TOKEN = "proxy-token-for-tests";
    public static final String VIEWER_TOKEN = "viewer-token-for-tests";

    static {
        Awaitility.setDefaultTimeout(Duration.ofSeconds(30));
        Awaitility.setDefaultPollDelay(Duration.ZERO);
        Awaitility.setDefaultPollInterval(Duration.ofMillis(25));
    }

    /** What a CLI command printed. */
    public record Result(int exit, String out, String err) {}

    private final String prefix = "test-" + UUID.randomUUID();
    private final Address address = new Address("127.0.0.1", TestRedis.freePort());
    private final Deque<AutoCloseable> opened = new ArrayDeque<>();
    private final Map<String, SimulatedShard> shards = new ConcurrentHashMap<>();
    private TestRedis redis = TestRedis.shared();
    private String extraConfig = "";
    private String messages;
    private Coordinator coordinator;

    /** Before first use. */
    public TestNetwork on(TestRedis own) {
        redis = own;
        return this;
    }

    /** More lines for the coordinator's config file. Before first use, or before a restart. */
    public TestNetwork config(String yaml) {
        extraConfig = yaml;
        return this;
    }

    public TestNetwork messages(String yaml) {
        messages = yaml;
        return this;
    }

    public String prefix() {
        return prefix;
    }

    public Address address() {
        if (coordinator == null) {
            restartCoordinator();
        }
        return address;
    }

    /** Returns once the new one leads and the running shards have reconnected. */
    public void restartCoordinator() {
        stopCoordinator();
        coordinator = start(address);
        await().until(() -> cli("status").exit() == 0);
        shards.values().stream().filter(SimulatedShard::running).forEach(this::awaitConnected);
    }

    public void stopCoordinator() {
        if (coordinator != null) {
            coordinator.close();
        }
    }

    /** Another coordinator on the same data. */
    public Coordinator standby() {
        address();
        Coordinator standby = start(new Address("127.0.0.1", 0));
        opened.push(standby);
        return standby;
    }

    public SimulatedShard shard(String name) {
        return shard(name, shard -> {});
    }

    /** {@code setUp} runs before it connects: it can change the profile, add worlds and register handlers. */
    public SimulatedShard shard(String name, Consumer<SimulatedShard> setUp) {
        SimulatedShard shard = new SimulatedShard(new LinkSettings(List.of(address()), SHARD_TOKEN, name), shards);
        opened.push(shard);
        setUp.accept(shard);
        shards.put(name, shard);
        shard.start();
        awaitConnected(shard);
        return shard;
    }

    public <T extends AutoCloseable> T closeAfterTest(T resource) {
        opened.push(resource);
        return resource;
    }

    public Client client(String token) {
        return new Client(List.of(address()), token);
    }

    public Result cli(String... args) {
        return cli(Map.of("ATOLL_ADDRESS", address().toString(), "ATOLL_TOKEN", ADMIN_TOKEN), args);
    }

    public static Result cli(Map<String, String> environment, String... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exit = AtollCli.run(environment, new PrintWriter(out), new PrintWriter(err), args);
        return new Result(exit, out.toString(), err.toString());
    }

    /** Runs the command with --json, and requires it to succeed. */
    public JsonNode json(String... args) {
        Result result = cli(Stream.concat(Stream.of(args), Stream.of("--json")).toArray(String[]::new));
        assertThat(result.exit())
                .as("atoll %s: %s", String.join(" ", args), result.err())
                .isZero();
        try {
            return new ObjectMapper().readTree(result.out());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void afterEach(ExtensionContext context) throws Exception {
        while (!opened.isEmpty()) {
            opened.pop().close();
        }
        stopCoordinator();
    }

    private void awaitConnected(SimulatedShard shard) {
        await().until(() -> shard.onLoop(() -> shard.link().channel().isPresent()));
    }

    private Coordinator start(Address listen) {
        try {
            Path folder = Files.createTempDirectory(Files.createDirectories(Path.of("target", "coordinators")), "");
            if (messages != null) {
                Files.writeString(folder.resolve("messages.yml"), messages);
            }
            String config = String.join(
                    "\n",
                    "listen: " + listen,
                    "redis: " + redis.uri().toURI(),
                    "key-prefix: " + prefix,
                    "tokens: {admin: " + ADMIN_TOKEN + ", shard: " + SHARD_TOKEN + ", proxy: " + PROXY_TOKEN + ",",
                    "  viewer: " + VIEWER_TOKEN + "}",
                    extraConfig);
            return new Coordinator(CoordinatorSettings.read(Files.writeString(folder.resolve("config.yml"), config)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

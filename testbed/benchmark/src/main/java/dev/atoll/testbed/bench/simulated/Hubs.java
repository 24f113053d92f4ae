package dev.atoll.testbed.bench.simulated;

import dev.atoll.coordinator.cli.AtollCli;
import dev.atoll.coordinator.cli.support.Home;
import dev.atoll.coordinator.local.files.Settings;
import dev.atoll.coordinator.local.process.JavaCommand;
import dev.atoll.coordinator.local.process.Layout;
import dev.atoll.coordinator.local.process.Ports;
import dev.atoll.coordinator.local.servers.RedisSetup;
import dev.atoll.testbed.Patience;
import dev.atoll.testbed.bench.measure.Children;
import dev.atoll.testbed.bench.measure.Effort;
import dev.atoll.testbed.bench.measure.Gauges;
import io.lettuce.core.RedisClient;
import io.lettuce.core.codec.ByteArrayCodec;
import io.lettuce.core.codec.RedisCodec;
import io.lettuce.core.codec.StringCodec;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/**
 * A Redis as {@code atoll up} runs it, and a coordinator and a relay on it, each a process with the same JVM options.
 */
final class Hubs implements AutoCloseable {
    static final String ADMIN_TOKEN = UUID.randomUUID().toString();
    static final String SHARD_TOKEN = UUID.randomUUID().toString();

    private static final List<String> JVM = List.of(
            "-Xms1g",
            "-Xmx1g",
            "-XX:+AlwaysPreTouch",
            "-XX:+UseSerialGC",
            "-XX:+ExitOnOutOfMemoryError",
            // Less inlining halves the time that warming up takes, and neither side then needs measurably more.
            "-XX:MaxInlineLevel=6",
            "-XX:FreqInlineSize=80",
            "-XX:InlineSmallCode=600");
    private static final List<String> QUICK_TO_START = List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");

    /** What shards link to, and the hash in Redis that has its placements. */
    record Hub(int port, Gauges process, String placements) {}

    private final Children children = new Children();
    private final Ports ports = new Ports();
    private final List<String> jvmOptions;
    private final Layout layout;
    private final String redisUri;
    private final Gauges redisProcess;
    private final RedisClient redis;
    private final int coordinatorPort = ports.free();
    private final int relayPort = ports.free();
    private final Process coordinator;
    private final Process relay;

    Hubs(Path folder, Effort effort) {
        jvmOptions = effort.inEarnest() ? JVM : QUICK_TO_START;
        layout = new Layout(new Home(folder));
        int port = ports.free();
        String password = UUID.randomUUID().toString();
        try {
            List<String> command =
                    RedisSetup.prepare(layout, port, password, System.getenv()).command();
            redisProcess =
                    new Gauges(children.start(layout.folder("redis"), command).pid());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Patience.await("Redis").until(() -> RedisSetup.answers(port, password));
        redisUri = "redis://:" + password + "@" + Ports.address(port);
        coordinator = startCoordinator();
        relay = java("relay", BareRelay.class, Integer.toString(relayPort), redisUri);
        redis = RedisClient.create(redisUri);
    }

    RedisClient redis() {
        return redis;
    }

    Gauges redisProcess() {
        return redisProcess;
    }

    Map<String, byte[]> storedBy(Hub hub) {
        try (var connection = redis.connect(RedisCodec.of(StringCodec.UTF8, ByteArrayCodec.INSTANCE))) {
            return connection.sync().hgetall(hub.placements());
        }
    }

    /** Waits until it leads. */
    Hub coordinator() {
        Children.awaitLogged(layout.folder("coordinator"), coordinator, "Leading at");
        return new Hub(coordinatorPort, new Gauges(coordinator.pid()), "atoll:table:placements");
    }

    /** Waits until it listens. */
    Hub relay() {
        Children.awaitLogged(layout.folder("relay"), relay, BareRelay.READY);
        return new Hub(relayPort, new Gauges(relay.pid()), BareRelay.PLACEMENTS);
    }

    @Override
    public void close() {
        redis.shutdown();
        children.close();
    }

    /** With the default settings, but that no sender is held to a rate. */
    private Process startCoordinator() {
        Path config = layout.folder("coordinator").resolve("config.yml");
        try {
            new Settings()
                    .always("listen", Ports.address(coordinatorPort).toString())
                    .always("redis", redisUri)
                    .always("tokens.admin", ADMIN_TOKEN)
                    .always("tokens.shard", SHARD_TOKEN)
                    .always("tokens.proxy", UUID.randomUUID().toString())
                    .always("routing.console-rate", 1_000_000)
                    .writeYaml(config);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return java("coordinator", AtollCli.class, "coordinator", "--config", config.toString());
    }

    private Process java(String name, Class<?> main, String... arguments) {
        List<String> command = new ArrayList<>(List.of(Children.jdkProgram("java")));
        command.addAll(jvmOptions);
        command.addAll(JavaCommand.ownProgram(main.getName(), arguments));
        return children.start(layout.folder(name), command);
    }
}

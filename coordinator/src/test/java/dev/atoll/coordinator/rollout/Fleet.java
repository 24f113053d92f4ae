package dev.atoll.coordinator.rollout;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.atoll.common.registry.Fingerprints;
import dev.atoll.coordinator.testing.SimulatedShard;
import dev.atoll.coordinator.testing.TestNetwork;
import dev.atoll.coordinator.testing.TestNetwork.Result;
import dev.atoll.v1.Boot;
import dev.atoll.v1.IdentifyBoot;
import dev.atoll.v1.RevisionSource;
import dev.atoll.v1.ShardRegistry;
import dev.atoll.v1.StopBoot;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Simulated shards that load the newest revision as they start, with a supervisor that restarts them. */
abstract class Fleet {
    /** How a shard is to start. */
    static final class Start {
        final Map<String, String> parts = new HashMap<>();
        final ShardRegistry.Builder report = ShardRegistry.newBuilder();
        boolean lobby = true;
    }

    private record Running(SimulatedShard shard, Future<?> reporting) {}

    @RegisterExtension
    final TestNetwork network = newNetwork();

    @TempDir
    Path folder;

    /** Each stop, as the shard's name and how many players it had. */
    final List<String> stops = new CopyOnWriteArrayList<>();
    /** The shards that the supervisor leaves down. */
    final List<String> unsupervised = new CopyOnWriteArrayList<>();

    private final Map<String, Consumer<Start>> quirks = new ConcurrentHashMap<>();
    private final Map<String, Running> running = new ConcurrentHashMap<>();
    private final List<String> published = new CopyOnWriteArrayList<>();
    private final List<String> people = new CopyOnWriteArrayList<>();
    private final ScheduledExecutorService supervisor = Executors.newScheduledThreadPool(8);
    private volatile String newest = "";

    TestNetwork newNetwork() {
        return new TestNetwork();
    }

    @AfterEach
    void stopSupervising() {
        supervisor.shutdownNow();
    }

    /** Publishes a revision with one more enchantment. */
    void publish(String name) {
        String yaml = "{identifier: 'test:%s', name: %<s, max-level: 1, items: [pickaxe]}".formatted(name);
        String digest = network.json("registry", "publish", file(name + ".yml", yaml))
                .get("revision")
                .asText();
        synchronized (this) {
            published.add("enchantment test:" + name);
            newest = digest;
        }
    }

    /** Holds for the shard's later starts. */
    void quirk(String name, Consumer<Start> quirk) {
        quirks.put(name, quirk);
    }

    /** Returns once the coordinator knows what they run. */
    void start(String... names) {
        for (String name : names) {
            boot(name);
            await().until(() -> standing(name).path("source").isTextual());
        }
    }

    SimulatedShard shard(String name) {
        return running.get(name).shard();
    }

    void join(String player, String shard) {
        people.add(player);
        shard(shard).join(player);
    }

    void kill(String name) {
        Running gone = running.remove(name);
        gone.reporting().cancel(false);
        gone.shard().close();
    }

    Result rollout(String... options) {
        return network.cli(Stream.concat(Stream.of("registry", "rollout"), Stream.of(options))
                .toArray(String[]::new));
    }

    CompletableFuture<Result> rolloutInBackground() {
        return CompletableFuture.supplyAsync(this::rollout, task -> new Thread(task).start());
    }

    JsonNode status() {
        return network.json("registry", "status");
    }

    JsonNode standing(String shard) {
        return row(status().get("shards"), shard);
    }

    String stateOf(String shard) {
        return row(network.json("shard", "list"), shard).path("state").asText();
    }

    /** {@code text} is in the step's state and detail, as in {@code draining: waiting}. */
    void awaitStep(String shard, String text) {
        await().untilAsserted(() -> {
            JsonNode step = row(status().path("rollout").path("shards"), shard);
            assertThat(step.path("state").asText() + ": " + step.path("detail").asText())
                    .contains(text);
        });
    }

    String placeOf(String player) {
        JsonNode row = row(network.json("player", "list"), player);
        return row.path("shard").asText() + "/" + row.path("world").asText();
    }

    String file(String name, String text) {
        try {
            return Files.writeString(folder.resolve(name), text).toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static JsonNode row(JsonNode rows, String name) {
        return rows.valueStream()
                .filter(row -> row.get("name").asText().equals(name))
                .findFirst()
                .orElse(rows.path(-1));
    }

    private void boot(String name) {
        Start start = new Start();
        synchronized (this) {
            published.forEach(part -> start.parts.put(part, "held"));
            start.report.setRevision(newest).setSource(RevisionSource.REVISION_SOURCE_COORDINATOR);
        }
        quirks.getOrDefault(name, plain -> {}).accept(start);
        Boot boot = Boot.newBuilder().setId(UUID.randomUUID().toString()).build();
        AtomicBoolean stopping = new AtomicBoolean();
        network.shard(name, shard -> {
            shard.profile().setLobby(start.lobby).setFingerprint(Fingerprints.of(start.parts));
            shard.link().onCall(IdentifyBoot.class, call -> completedFuture(boot));
            shard.link().onCall(StopBoot.class, order -> {
                if (order.getId().equals(boot.getId()) && !stopping.getAndSet(true)) {
                    supervisor.execute(() -> restart(name));
                }
                return completedFuture(boot);
            });
            // A real shard reports after each Hello, of which a simulated one gives no sign.
            Runnable report = () -> shard.onLoop(() -> {
                shard.link().coordinator().notice(start.report.build());
                return true;
            });
            running.put(
                    name, new Running(shard, supervisor.scheduleWithFixedDelay(report, 0, 100, TimeUnit.MILLISECONDS)));
        });
    }

    private void restart(String name) {
        long aboard = people.stream()
                .filter(player -> shard(name).player(player).isPresent())
                .count();
        boolean supervised = !unsupervised.contains(name);
        kill(name);
        stops.add(name + ":" + aboard);
        if (supervised) {
            boot(name);
        }
    }
}

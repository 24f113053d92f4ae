package dev.atoll.coordinator.simulation;

import dev.atoll.common.Address;
import dev.atoll.common.link.Link;
import dev.atoll.common.link.LinkSettings;
import dev.atoll.coordinator.election.Election;
import dev.atoll.coordinator.rpc.Gate;
import dev.atoll.coordinator.server.CoordinatorSettings;
import dev.atoll.coordinator.server.RealLeader;
import dev.atoll.coordinator.testing.TestNetwork;
import dev.atoll.v1.Frame;
import io.grpc.MethodDescriptor;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Two coordinators, three shards and two proxies. */
final class Cluster {
    static final String SHARD_TOKEN = TestNetwork.SHARD_TOKEN;
    static final String PROXY_TOKEN = TestNetwork.PROXY_TOKEN;
    static final String FINGERPRINT = "same";
    static final List<String> COORDINATORS = List.of("coordinator-1", "coordinator-2");
    static final List<Address> ADDRESSES =
            COORDINATORS.stream().map(Wires::addressOf).toList();

    private static final int SCRIPTED_SEEDS =
            System.getProperty("atoll.thorough", "false").equals("false") ? 8 : 30;
    private static final CoordinatorSettings SETTINGS = settings();

    final Timeline time;
    final Wires wires;
    final ModelRedis redis;
    final Ledger ledger;
    final List<ModelShard> shards;
    final List<ModelProxy> proxies;
    private final Map<String, ModelRedis.Connection> connections = new HashMap<>();

    Cluster(Timeline time, boolean fencing) {
        this.time = time;
        wires = new Wires(time);
        redis = new ModelRedis(time, fencing);
        ledger = new Ledger(time);
        COORDINATORS.forEach(name -> time.after(time.millis(0, 500), () -> startCoordinator(name)));
        shards = List.of(new ModelShard(this, "a"), new ModelShard(this, "b"), new ModelShard(this, "c"));
        proxies = List.of(new ModelProxy(this, "p"), new ModelProxy(this, "q"));
        time.run(Duration.ofMillis(500));
        if (!time.runUntil(Duration.ofSeconds(5), Duration.ofMillis(100), this::linked)) {
            throw new AssertionError("the network did not come up");
        }
    }

    /** Runs a script on calm networks that differ in their delays and in the phases of their timers. */
    static void forEachSeed(CoordinatorLog log, Consumer<Cluster> test) {
        for (long seed = 1; seed <= SCRIPTED_SEEDS; seed++) {
            Timeline time = new Timeline(seed);
            log.into(time);
            Cluster cluster = new Cluster(time, true);
            time.run(time.millis(6000, 8000));
            try {
                test.accept(cluster);
            } catch (AssertionError e) {
                throw new AssertionError(
                        "seed " + seed + ": " + e.getMessage() + "\n" + String.join("\n", time.story()), e);
            }
        }
    }

    boolean linked() {
        return shards.stream().allMatch(ModelShard::linked) && proxies.stream().allMatch(ModelProxy::linked);
    }

    ModelShard shard(String name) {
        return shards.get(name.charAt(0) - 'a');
    }

    List<Login> logins() {
        return proxies.stream().flatMap(proxy -> proxy.logins().stream()).toList();
    }

    String leader() {
        return redis.leader().orElseThrow();
    }

    Node coordinator(String name) {
        return wires.server(name).node();
    }

    ModelRedis.Connection redisOf(String coordinator) {
        return connections.get(coordinator);
    }

    void startCoordinator(String name) {
        Node node = new Node(time, name);
        Gate gate = new Gate(SETTINGS.credentials());
        wires.listen(node, gate);
        connections.put(name, redis.connect());
        new Election(
                        redisOf(name),
                        Wires.addressOf(name),
                        node,
                        gate,
                        term -> RealLeader.services(term, SETTINGS),
                        node)
                .start();
    }

    void killCoordinator(String name) {
        coordinator(name).kill();
        wires.reset(name);
    }

    Link link(MethodDescriptor<Frame, Frame> method, Node node, String token) {
        return new Link(
                method,
                new LinkSettings(ADDRESSES, token, node.name()),
                node,
                node,
                address -> wires.dial(node, token, address));
    }

    private static CoordinatorSettings settings() {
        try {
            Path file = Files.createDirectories(Path.of("target", "simulation")).resolve("config.yml");
            String tokens =
                    "{admin: %s, shard: %s, proxy: %s}".formatted(TestNetwork.ADMIN_TOKEN, SHARD_TOKEN, PROXY_TOKEN);
            return CoordinatorSettings.read(Files.writeString(file, "redis: redis://modelled\ntokens: " + tokens));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

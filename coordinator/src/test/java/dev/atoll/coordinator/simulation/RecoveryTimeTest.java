package dev.atoll.coordinator.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.atoll.v1.CreateWorldRequest;
import dev.atoll.v1.WorldServiceGrpc;
import java.time.Duration;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The promised bounds, in virtual time, with the fault striking at many phases of the timers. */
class RecoveryTimeTest {
    private static final Duration BOUND = Duration.ofSeconds(5);
    private static final Duration LONG = Duration.ofMinutes(2);

    @RegisterExtension
    final CoordinatorLog log = new CoordinatorLog();

    static Stream<Named<BiConsumer<Cluster, String>>> leaderFaults() {
        return Stream.of(
                Named.of("killed", Cluster::killCoordinator),
                Named.of(
                        "frozen",
                        (cluster, leader) -> cluster.coordinator(leader).freeze(LONG)),
                Named.of(
                        "cut off from Redis",
                        (cluster, leader) -> cluster.redisOf(leader).cut(LONG)));
    }

    @ParameterizedTest
    @MethodSource("leaderFaults")
    void everyPluginIsServedByTheStandbyWithinFiveSeconds(BiConsumer<Cluster, String> fault) {
        Cluster.forEachSeed(log, cluster -> {
            long struck = cluster.time.nanos();
            String term = cluster.shards.get(0).term();

            fault.accept(cluster, cluster.leader());
            cluster.time.run(BOUND);

            assertThat(cluster.shards)
                    .allMatch(shard -> shard.linked() && !shard.term().equals(term));
            assertThat(cluster.proxies).allMatch(proxy -> proxy.linked() && proxy.linkedAt() > struck);
        });
    }

    static Stream<Named<BiConsumer<Cluster, ModelShard>>> shardFaults() {
        return Stream.of(
                Named.of("killed", (cluster, shard) -> {
                    shard.crash();
                    cluster.wires.reset(shard.name());
                }),
                Named.of(
                        "hung with a live stream",
                        (cluster, shard) -> shard.node().hang(LONG)),
                Named.of("cut off", (cluster, shard) -> cluster.wires.cut(Set.of(shard.name()), LONG)));
    }

    @ParameterizedTest
    @MethodSource("shardFaults")
    void aShardInTroubleGetsNoJoinsOrWorldsWithinFiveSeconds(BiConsumer<Cluster, ModelShard> fault) {
        Cluster.forEachSeed(log, cluster -> {
            fault.accept(cluster, cluster.shard("b"));
            cluster.time.run(BOUND);

            assertThat(cluster.proxies)
                    .allSatisfy(proxy -> assertThat(proxy.openLobbies()).containsExactly("a", "c"));
            CreateWorldRequest there =
                    CreateWorldRequest.newBuilder().setShard("b").build();
            assertThat(new Operator(cluster).await(WorldServiceGrpc.getCreateWorldMethod(), there))
                    .isEmpty();
            assertThat(cluster.time.story()).last().asString().containsPattern("b: unresponsive|no shard named b");
        });
    }

    @Test
    void aMachineThatStallsAsAWholeLosesNoShardAndNoLink() {
        Cluster.forEachSeed(log, cluster -> {
            cluster.killCoordinator(standbyOf(cluster));
            long struck = cluster.time.nanos();

            // The coordinator is the first to run again, and finds that nobody has reported for a long time.
            cluster.coordinator(cluster.leader()).hang(Duration.ofSeconds(15));
            cluster.shards.forEach(shard -> shard.node().hang(cluster.time.millis(15_000, 17_000)));
            cluster.time.runUntil(Duration.ofSeconds(25), Duration.ofMillis(100), () -> {
                assertThat(cluster.proxies.get(0).openLobbies()).hasSize(3);
                return false;
            });

            assertThat(cluster.proxies).allMatch(proxy -> proxy.linked() && proxy.linkedAt() < struck);
        });
    }

    @Test
    void aLeaderKeepsItsTermThroughAMinuteWithoutRedis() {
        Cluster.forEachSeed(log, cluster -> {
            String term = cluster.shards.get(0).term();

            cluster.redis.takeAway(Duration.ofMinutes(1));
            cluster.time.run(Duration.ofSeconds(65));

            assertThat(cluster.shards)
                    .allMatch(shard -> shard.linked() && shard.term().equals(term));
        });
    }

    @Test
    void aSecondShardUnderOneNameDoesNotGetItDuringAFailover() {
        Cluster.forEachSeed(log, cluster -> {
            ModelShard twin = new ModelShard(cluster, "a");
            cluster.time.run(Duration.ofSeconds(2));
            assertThat(cluster.time.story())
                    .anyMatch(line -> line.contains("another shard named a is connected"))
                    .anyMatch(line -> line.contains("Another server tried to join the network as a"));

            cluster.killCoordinator(cluster.leader());
            cluster.time.run(Duration.ofSeconds(20));

            assertThat(cluster.shard("a").linked()).isTrue();
            assertThat(twin.term()).isEmpty();
        });
    }

    private static String standbyOf(Cluster cluster) {
        return Cluster.COORDINATORS.get(1 - Cluster.COORDINATORS.indexOf(cluster.leader()));
    }
}

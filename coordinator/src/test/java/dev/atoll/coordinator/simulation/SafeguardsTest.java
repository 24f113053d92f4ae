package dev.atoll.coordinator.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.atoll.v1.CreateWorldRequest;
import dev.atoll.v1.CreateWorldResponse;
import dev.atoll.v1.Placement;
import dev.atoll.v1.SetDrainingRequest;
import dev.atoll.v1.ShardServiceGrpc;
import dev.atoll.v1.WorldServiceGrpc;
import dev.atoll.v1.WorldSpec;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * What random schedules break when a safeguard is missing, as scripts. A seed would not do: any new message in the
 * protocol gives it another story.
 */
class SafeguardsTest {
    private static final Duration LONG = Duration.ofMinutes(2);

    @RegisterExtension
    final CoordinatorLog log = new CoordinatorLog();

    @Test
    void afterAWriteOfUnknownOutcomeTheLeaderHoldsWhatIsStored() {
        Cluster.forEachSeed(log, cluster -> {
            Operator operator = new Operator(cluster);
            Audit audit = new Audit(cluster, operator, new Traffic(cluster, operator));
            cluster.redis.weather(1500);
            SetDrainingRequest drain = SetDrainingRequest.newBuilder()
                    .setShard("c")
                    .setDraining(true)
                    .build();

            operator.call(ShardServiceGrpc.getSetDrainingMethod(), drain, outcome -> {});
            cluster.time.run(Duration.ofMillis(50));
            cluster.redis.takeAway(Duration.ofSeconds(1));
            cluster.time.run(Duration.ofSeconds(8));

            assertThat(audit.draining())
                    .isEqualTo(cluster.redis.connect().load("shards").containsKey("c"));
        });
    }

    @Test
    void aLeaderThatHasBeenReplacedCannotHaveItsSuccessorsWorldsRemoved() {
        Cluster.forEachSeed(log, cluster -> {
            cluster.redisOf(cluster.leader()).cut(LONG);
            cluster.time.run(Duration.ofSeconds(5));
            Operator operator = new Operator(cluster);
            Optional<List<CreateWorldResponse>> made = Optional.empty();
            while (made.isEmpty()) {
                made = operator.await(WorldServiceGrpc.getCreateWorldMethod(), CreateWorldRequest.getDefaultInstance());
            }
            Placement world = made.get().get(0).getWorld().getPlacement();

            // The shard tries each coordinator in turn, and the old leader still serves.
            for (int round = 0; round < 2; round++) {
                cluster.wires.reset(world.getShard());
                cluster.time.run(Duration.ofSeconds(4));
            }

            assertThat(cluster.shard(world.getShard()).worlds()).contains(world);
        });
    }

    @Test
    void aLastingWorldThatWasMadeElsewhereIsRemovedFromTheShardThatFellSilent() {
        Cluster.forEachSeed(log, cluster -> {
            List<Placement> acknowledged = new ArrayList<>();
            new Operator(cluster)
                    .call(
                            WorldServiceGrpc.getCreateWorldMethod(),
                            CreateWorldRequest.newBuilder()
                                    .setSpec(WorldSpec.newBuilder().setLasting(true))
                                    .build(),
                            outcome -> outcome.ifPresent(answers ->
                                    acknowledged.add(answers.get(0).getWorld().getPlacement())));
            cluster.time.runUntil(
                    LONG,
                    Duration.ofMillis(1),
                    () -> cluster.time.story().stream().anyMatch(line -> line.contains("a builds")));

            // For longer than the order to remove it is kept.
            cluster.wires.cut(Set.of("a"), Duration.ofSeconds(80));
            cluster.time.run(Duration.ofSeconds(100));

            assertThat(cluster.shards.stream().flatMap(shard -> shard.worlds().stream()))
                    .hasSize(1)
                    .containsExactlyElementsOf(acknowledged);
        });
    }

    @Test
    void aMatchIsNotCalledLostBecauseItsShardIsTheLastToReachANewLeader() {
        Cluster.forEachSeed(log, cluster -> {
            new Traffic(cluster, new Operator(cluster)).type("Ann", "play", "duel");
            cluster.time.run(Duration.ofSeconds(10));
            ModelProxy used = cluster.logins().stream()
                    .filter(login -> login.player.equals("Ann"))
                    .findFirst()
                    .orElseThrow()
                    .proxy;

            cluster.killCoordinator(cluster.leader());
            cluster.proxies.get(1 - cluster.proxies.indexOf(used)).join("Ann");

            // The ledger fails the run if she is told so.
            cluster.time.run(Duration.ofSeconds(7));
            assertThat(cluster.linked()).isTrue();
        });
    }
}

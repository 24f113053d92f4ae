package dev.atoll.coordinator.worlds;

import static java.util.concurrent.CompletableFuture.failedFuture;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.util.concurrent.Futures;
import com.google.common.util.concurrent.ListenableFuture;
import com.google.protobuf.Empty;
import dev.atoll.common.Refusal;
import dev.atoll.common.link.Channels;
import dev.atoll.coordinator.testing.SimulatedShard;
import dev.atoll.coordinator.testing.TestNetwork;
import dev.atoll.v1.AwaitWorld;
import dev.atoll.v1.BuildWorld;
import dev.atoll.v1.CreateWorldRequest;
import dev.atoll.v1.CreateWorldResponse;
import dev.atoll.v1.Load;
import dev.atoll.v1.PlacementPolicy;
import dev.atoll.v1.RemoveWorld;
import dev.atoll.v1.TickingArea;
import dev.atoll.v1.WorldServiceGrpc;
import dev.atoll.v1.WorldSpec;
import io.grpc.ManagedChannel;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlacementTest {
    @RegisterExtension
    final TestNetwork network = new TestNetwork();

    @ParameterizedTest
    @CsvSource({"spread, 10, 10, 10", "pack, 16, 14, 0"})
    void aBurstCountsItsOwnWorlds(String policy, int first, int second, int third) throws Exception {
        CompletableFuture<Empty> gate = new CompletableFuture<>();
        List<SimulatedShard> shards =
                Stream.of("a", "b", "c").map(network::shard).toList();
        shards.forEach(shard -> shard.intercept(BuildWorld.class, order -> gate));
        WorldSpec.Builder spec = WorldSpec.newBuilder()
                .setPolicy(PlacementPolicy.valueOf("PLACEMENT_POLICY_" + policy.toUpperCase(Locale.ROOT)));

        var burst = Futures.allAsList(
                Stream.generate(() -> create(spec, "")).limit(30).toList());
        await().until(() -> network.json("world", "list").size() == 33);
        gate.complete(Empty.getDefaultInstance());
        burst.get();

        assertThat(shards.stream().map(shard -> shard.received(BuildWorld.class).size()))
                .containsExactly(first, second, third);
    }

    @Test
    void aBurstFillsEveryPlaceHoweverLoadedTheShardsAre() throws Exception {
        for (String name : List.of("a", "b")) {
            network.shard(name, shard -> shard.profile().setMaxWorlds(20))
                    .load(Load.newBuilder()
                            .setTickMillis(49)
                            .setHeapUsedBytes(99)
                            .setHeapMaxBytes(100)
                            .build());
        }

        Futures.allAsList(Stream.generate(() -> create(WorldSpec.newBuilder().setSeats(50), ""))
                        .limit(40)
                        .toList())
                .get();

        assertThat(network.cli("world", "create").err()).contains("a, b: at its limit of 20 worlds");
    }

    @Test
    void eachLimitRulesAShardOutByName() {
        network.shard("full", shard -> shard.profile().setMaxPlayers(3).putLabels("region", "eu"));
        network.shard("far", shard -> shard.profile().putLabels("region", "us"));
        network.shard("still", shard -> shard.profile().setMaxTickingChunks(3).putLabels("region", "eu"));
        WorldSpec.Builder spec = WorldSpec.newBuilder()
                .putShardLabels("region", "eu")
                .setSeats(4)
                .addTickingAreas(
                        TickingArea.newBuilder().setName("farm").setMaxChunkX(1).setMaxChunkZ(1));

        assertThatThrownBy(create(spec, "")::get)
                .hasMessageContainingAll(
                        "full: has no room for 4 more players",
                        "far: lacks the label region=eu",
                        "still: has no room for 4 more ticking chunks");
        assertThatThrownBy(create(WorldSpec.newBuilder().setFingerprint("other"), "")::get)
                .hasMessageContaining("far, full, still: has another registry fingerprint");
    }

    @Test
    void explainShowsWhyAShardWasChosenOrWhyNoneWouldBe() {
        network.shard("busy").join("Alex");
        network.shard("idle");
        network.json("world", "create", "--name", "arena");
        network.restartCoordinator();

        JsonNode why = network.json("world", "explain", "arena");

        assertThat(why.get("shard").asText()).isEqualTo("idle");
        assertThat(why.findValuesAsText("players")).containsExactly("0", "1");
        assertThat(network.cli("world", "explain", "--label", "gpu=yes").out())
                .contains("No shard can take the world", "lacks the label gpu=yes");
    }

    @Test
    void aKeyFindsItsWorldWhileThatIsRetriedOnAnotherShard() throws Exception {
        CompletableFuture<Empty> gate = new CompletableFuture<>();
        network.shard("a").intercept(BuildWorld.class, order -> failedFuture(Refusal.failed("disk full")));
        SimulatedShard b = network.shard("b");
        b.intercept(BuildWorld.class, order -> gate);
        var first = create(WorldSpec.newBuilder(), "k");
        await().until(() -> b.received(BuildWorld.class).size() == 1);

        var second = create(WorldSpec.newBuilder(), "k");
        gate.complete(Empty.getDefaultInstance());

        assertThat(second.get().getWorld()).isEqualTo(first.get().getWorld());
        assertThat(b.worldNames()).hasSize(2);
    }

    @Test
    void theNextLeaderWaitsForAWorldThatIsStillBeingMade() throws Exception {
        CompletableFuture<Empty> gate = new CompletableFuture<>();
        SimulatedShard shard = network.shard("a", setUp -> setUp.obey(AwaitWorld.class, order -> {}));
        shard.intercept(BuildWorld.class, order -> gate);
        CompletableFuture<Empty> built = new CompletableFuture<>();
        shard.intercept(AwaitWorld.class, order -> built);
        create(WorldSpec.newBuilder(), "k");
        await().until(() -> shard.received(BuildWorld.class).size() == 1);
        network.restartCoordinator();
        await().until(() -> shard.received(AwaitWorld.class).size() == 1);

        var retry = create(WorldSpec.newBuilder(), "k");
        gate.complete(Empty.getDefaultInstance());
        await().until(() -> shard.worldNames().size() == 2);
        built.complete(Empty.getDefaultInstance());

        assertThat(shard.worldNames())
                .containsExactly("world", retry.get().getWorld().getName());
        assertThat(shard.received(RemoveWorld.class)).isEmpty();
    }

    @Test
    void aShardThatDiesWhileItBuildsIsPassedOver() throws Exception {
        SimulatedShard a = network.shard("a");
        a.intercept(BuildWorld.class, order -> new CompletableFuture<>());
        network.shard("b");
        var creation = create(WorldSpec.newBuilder(), "");
        await().until(() -> a.received(BuildWorld.class).size() == 1);

        a.close();

        assertThat(creation.get().getWorld().getShard()).isEqualTo("b");
    }

    @Test
    void aWorldThatIsStuckCanBeClearedByForce() {
        SimulatedShard shard = network.shard("a");
        shard.intercept(BuildWorld.class, order -> new CompletableFuture<>());
        var creation = create(WorldSpec.newBuilder(), "");
        await().until(() -> shard.received(BuildWorld.class).size() == 1);

        network.json(
                "world",
                "delete",
                "--force",
                shard.received(BuildWorld.class).get(0).getPlacement().getWorld());

        assertThatThrownBy(creation::get).hasMessageContaining("was deleted while it was being made");
        assertThat(network.json("world", "list").findValuesAsText("name")).containsExactly("world");
    }

    @Test
    void theNameOfAWorldWhoseDeletionHangsIsFreeOnceItIsForced() {
        SimulatedShard shard = network.shard("a");
        network.shard("b");
        shard.intercept(RemoveWorld.class, order -> new CompletableFuture<>());
        network.json("world", "create", "--name", "arena", "--shard", "a");
        CompletableFuture.runAsync(() -> network.cli("world", "delete", "arena"));
        await().until(() -> shard.received(RemoveWorld.class).size() == 1);
        network.json("world", "delete", "arena", "--force");
        shard.close();
        await().until(() -> network.cli("world", "create", "--name", "arena", "--shard", "b")
                        .exit()
                == 0);

        assertThat(network.json("world", "list").findValuesAsText("state")).containsOnly("ready");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--generator=caves | is one of void, flat, normal, nether, the_end",
                "--preset=2;7;1; | only the flat generator",
                "--generator=flat --preset=stone | is not a flat preset",
                "--template=a --seed=1 | not both",
                "--policy=random | is one of spread, pack",
                "--spawn=1,2 | three numbers",
                "--spawn=1,2,99999999 | from the origin"
            })
    void optionsThatNoShardCouldMeetAreBadInput(String options, String cause) {
        var result = network.cli(("world create " + options).split(" "));

        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err()).contains(cause);
    }

    private ListenableFuture<CreateWorldResponse> create(WorldSpec.Builder spec, String key) {
        ManagedChannel channel = Channels.open(network.address(), TestNetwork.ADMIN_TOKEN);
        network.closeAfterTest(channel::shutdownNow);
        return WorldServiceGrpc.newFutureStub(channel)
                .createWorld(CreateWorldRequest.newBuilder()
                        .setSpec(spec)
                        .setKey(key)
                        .build());
    }
}

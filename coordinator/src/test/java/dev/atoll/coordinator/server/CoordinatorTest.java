package dev.atoll.coordinator.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.protobuf.Any;
import dev.atoll.common.link.Channels;
import dev.atoll.coordinator.testing.SimulatedProxy;
import dev.atoll.coordinator.testing.SimulatedShard;
import dev.atoll.coordinator.testing.TestNetwork;
import dev.atoll.coordinator.testing.TestRedis;
import dev.atoll.v1.Frame;
import dev.atoll.v1.Hello;
import dev.atoll.v1.LinkServiceGrpc;
import dev.atoll.v1.ShardDelta;
import dev.atoll.v1.ShardSnapshot;
import io.grpc.Channel;
import io.grpc.ManagedChannel;
import io.grpc.Status;
import io.grpc.stub.StreamObserver;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class CoordinatorTest {
    @RegisterExtension
    final TestNetwork network = new TestNetwork();

    @Test
    void onlyTheAdminTokenRunsOperatorCommands() {
        SimulatedShard shard = network.shard("one");

        Map.of(
                        "",
                        "the token is missing or wrong",
                        "admin-token-for-test",
                        "the token is missing or wrong",
                        TestNetwork.SHARD_TOKEN,
                        "the shard token may not call",
                        TestNetwork.PROXY_TOKEN,
                        "the proxy token may not call")
                .forEach((token, cause) -> {
                    var result = TestNetwork.cli(
                            Map.of("ATOLL_ADDRESS", network.address().toString(), "ATOLL_TOKEN", token),
                            "world",
                            "create");
                    assertThat(result.exit()).as(token).isEqualTo(1);
                    assertThat(result.err()).as(token).contains(cause);
                });

        assertThat(shard.worldNames()).containsExactly("world");
    }

    @Test
    void onlyTheShardTokenLinksAShard() {
        assertThat(open(TestNetwork.ADMIN_TOKEN).ended.join().getCode()).isEqualTo(Status.Code.PERMISSION_DENIED);
        assertThat(open(TestNetwork.PROXY_TOKEN).ended.join().getCode()).isEqualTo(Status.Code.PERMISSION_DENIED);
    }

    @Test
    void aSecondShardUnderOneNameIsToldSoAndTheFirstStays() {
        network.shard("one").join("Alice");
        RawLink twin = open(TestNetwork.SHARD_TOKEN);

        twin.hello("ONE");

        assertThat(twin.ended.join().getDescription()).contains("another shard named ONE");
        assertThat(network.json("player", "list")).hasSize(1);
    }

    @Test
    void aGapInTheDeltasEndsTheLinkSoThatASnapshotFollows() {
        RawLink shard = open(TestNetwork.SHARD_TOKEN);
        shard.hello("one");

        shard.frames.onNext(Frame.newBuilder()
                .setNotice(Any.pack(ShardDelta.newBuilder().setSequence(2).build()))
                .build());

        assertThat(shard.ended.join().getDescription()).isEqualTo("expected delta 1 but got 2");
        assertThat(network.json("shard", "list")).isEmpty();
    }

    @Test
    void aSilentShardGetsNoJoinsOrWorldsUntilItReportsAgain() {
        SimulatedShard shard = network.shard("one");
        SimulatedProxy proxy = new SimulatedProxy(network, "proxy", shard);

        shard.silent(true);
        await().until(() ->
                proxy.routes().containsKey("one") && !proxy.routes().get("one").getOpenLobby());
        assertThat(network.cli("world", "create").err()).contains("one: unresponsive");

        shard.silent(false);
        await().until(() -> proxy.routes().get("one").getOpenLobby());
    }

    @Test
    void drainingHoldsAcrossACoordinatorsRestart() {
        network.shard("one");
        network.json("shard", "drain", "one");

        network.restartCoordinator();

        assertThat(network.json("shard", "list").get(0).get("state").asText()).isEqualTo("draining");
        assertThat(network.json("shard", "undrain", "one").get("state").asText())
                .isEqualTo("ready");
    }

    @Test
    void aStandbyPointsTheCliToTheLeaderAndTakesOverWhenItStops() {
        Map<String, String> standby =
                Map.of("ATOLL_ADDRESS", network.standby().address().toString(), "ATOLL_TOKEN", TestNetwork.ADMIN_TOKEN);
        await().until(() -> TestNetwork.cli(standby, "status").out().contains(network.address() + " (epoch 1)"));

        network.stopCoordinator();

        await().until(() ->
                TestNetwork.cli(standby, "status").out().contains(standby.get("ATOLL_ADDRESS") + " (epoch 2)"));
    }

    @Test
    void withoutRedisPlayersStillMoveButNoWorldIsMade() throws IOException {
        TestRedis redis = network.closeAfterTest(new TestRedis());
        SimulatedShard one = network.on(redis).shard("one");
        network.shard("two");
        one.join("Alice");

        redis.close();
        await().until(() -> !network.json("status").get("redisReachable").asBoolean());

        assertThat(network.json("player", "send", "Alice", "two").get("shard").asText())
                .isEqualTo("two");
        assertThat(network.cli("world", "create", "--name", "arena").err()).contains("Redis is not available");
        assertThat(network.json("world", "list").findValuesAsText("name")).doesNotContain("arena");
    }

    @Test
    void aCoordinatorThatIsNotThereIsExitCodeThree() {
        network.address();
        network.stopCoordinator();

        var result = network.cli("status", "--json");

        assertThat(result.exit()).isEqualTo(3);
        assertThat(result.err()).contains("cannot reach the coordinator at " + network.address());
        assertThat(result.out()).startsWith("{\"error\":");
    }

    private RawLink open(String token) {
        ManagedChannel channel = Channels.open(network.address(), token);
        network.closeAfterTest((AutoCloseable) channel::shutdownNow);
        return new RawLink(channel);
    }

    /** A link driven frame by frame. */
    private static final class RawLink implements StreamObserver<Frame> {
        final CompletableFuture<Status> ended = new CompletableFuture<Status>().orTimeout(30, TimeUnit.SECONDS);
        final StreamObserver<Frame> frames;

        RawLink(Channel channel) {
            frames = LinkServiceGrpc.newStub(channel).linkShard(this);
        }

        void hello(String name) {
            Hello.Builder hello = Hello.newBuilder()
                    .setName(name)
                    .setInstance("raw")
                    .setSnapshot(Any.pack(ShardSnapshot.getDefaultInstance()));
            frames.onNext(Frame.newBuilder().setHello(hello).build());
        }

        @Override
        public void onNext(Frame frame) {}

        @Override
        public void onError(Throwable failure) {
            ended.complete(Status.fromThrowable(failure));
        }

        @Override
        public void onCompleted() {
            ended.complete(Status.OK);
        }
    }
}

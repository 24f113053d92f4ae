package dev.atoll.coordinator.rollout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.protobuf.Empty;
import com.google.protobuf.Message;
import dev.atoll.common.link.Link;
import dev.atoll.common.link.LinkSettings;
import dev.atoll.common.loop.Futures;
import dev.atoll.common.loop.ThreadLoop;
import dev.atoll.coordinator.rpc.Slf4jLog;
import dev.atoll.coordinator.testing.TestNetwork;
import dev.atoll.v1.AnnounceReconnect;
import dev.atoll.v1.ExpectReturn;
import dev.atoll.v1.LinkServiceGrpc;
import dev.atoll.v1.ProxyDelta;
import dev.atoll.v1.ProxySnapshot;
import dev.atoll.v1.Session;
import dev.atoll.v1.TransferPlayer;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.slf4j.LoggerFactory;

class ReturnsTest extends Fleet {
    private Gateway east;
    private Gateway west;

    @BeforeEach
    void twoRevisionsAndTwoProxies() {
        start("old");
        publish("first");
        start("new");
        east = new Gateway("east");
        west = new Gateway("west");
    }

    @Test
    void aPlayerWhoComesBackThroughAnotherProxyLandsWhereTheyWereSent() {
        east.logIn("Alice", "old", true);
        network.json("world", "create", "--name", "arena", "--shard", "new");

        var sent = CompletableFuture.supplyAsync(
                () -> network.cli("player", "send", "Alice", "arena"), task -> new Thread(task).start());
        followOrderToWest("Alice");

        await().until(sent::isDone);
        assertThat(sent.join().out()).contains("Alice is in arena on new");
        assertThat(sent.join().err()).contains("reconnected", "enchantment test:first");
        await().until(() -> shard("new").textsFor("Alice").toString().contains("You were reconnected"));
        await().until(() -> east.expected.isEmpty() && west.expected.isEmpty());
    }

    @Test
    void aProxyThatRefusesReconnectsIsNotAsked() {
        east.logIn("Alice", "old", false);

        var sent = network.cli("player", "send", "Alice", "new");

        assertThat(sent.exit()).isEqualTo(1);
        assertThat(sent.err()).contains("another registry fingerprint", "enchantment test:first");
        assertThat(east.orders).isEmpty();
    }

    @Test
    void aDrainReconnectsOnlyWhenNoCompatibleLobbyIsLeft() {
        quirk("twin", start -> {
            start.parts.clear();
            start.report.setRevision("");
        });
        start("twin");
        shard("twin").join("Crowd");
        east.logIn("Alice", "old", true);

        network.json("shard", "drain", "old");
        await().until(() -> !east.orders.isEmpty());
        assertThat(east.orders.remove(0).getShard()).isEqualTo("twin");
        shard("old").handOver("Alice", "twin");
        await().until(() -> placeOf("Alice").equals("twin/world"));

        network.json("shard", "drain", "twin");
        await().until(() -> !east.orders.isEmpty());
        assertThat(east.orders.get(0).getShard()).isEqualTo("new");
    }

    @Test
    void aQueueWhoseFingerprintNoHostHasJoinsTheNewest() {
        east.logIn("Alice", "old", true);
        west.logIn("Bob", "new", true);
        network.json("world", "create", "--name", "plots", "--shard", "old");
        network.json("player", "send", "Alice", "plots");
        network.json("game", "apply", file("duel.yml", "{name: duel, countdown: 0, min-players: 2, max-players: 2}"));
        shard("old").type("Alice", "play duel");
        shard("new").type("Bob", "play duel");
        assertThat(network.json("match", "queues")).hasSize(2);

        network.json("shard", "drain", "old");
        followOrderToWest("Alice");

        await().until(() ->
                network.json("match", "list").findValuesAsText("state").contains("running"));
        assertThat(placeOf("Alice")).startsWith("new/duel").isEqualTo(placeOf("Bob"));
    }

    @Test
    void aPartyOutlastsAReconnectThatTheProxyBegan() {
        east.logIn("Alice", "old", true);
        east.logIn("Bob", "old", true);
        shard("old").type("Alice", "party invite Bob");
        shard("old").type("Bob", "party accept");

        east.sendOff("Bob", "new");
        shard("old").quit("Bob");
        west.logIn("Bob", "new", true);
        shard("new").type("Bob", "party list");

        await().untilAsserted(() -> assertThat(shard("new").textsFor("Bob")).anyMatch(text -> text.contains("Alice")));
    }

    /** Plays the part of the eastern proxy and of a client that a load balancer then hands to the western one. */
    private void followOrderToWest(String player) {
        await().until(() -> !east.orders.isEmpty());
        east.sendOff(player, east.orders.get(0).getShard());
        String destination = west.expected.get(player);
        west.report(player, destination, true);
        shard("old").handOver(player, destination);
    }

    /** A proxy's link, driven by the test. */
    private final class Gateway {
        final List<TransferPlayer> orders = new CopyOnWriteArrayList<>();
        final Map<String, String> expected = new ConcurrentHashMap<>();
        private final ThreadLoop loop = new ThreadLoop("gateway", Throwable::printStackTrace);
        private final Link link;

        Gateway(String name) {
            link = new Link(
                    LinkServiceGrpc.getLinkProxyMethod(),
                    new LinkSettings(List.of(network.address()), TestNetwork.PROXY_TOKEN, name),
                    loop,
                    new Slf4jLog(LoggerFactory.getLogger(name)));
            link.onOrder(TransferPlayer.class, orders::add);
            link.onOrder(
                    ExpectReturn.class,
                    order -> expected.compute(
                            order.getPlayer(), (player, was) -> order.getShard().isEmpty() ? null : order.getShard()));
            loop.execute(() -> link.start(ProxySnapshot::getDefaultInstance));
            network.closeAfterTest(() -> {
                loop.execute(link::close);
                loop.close();
            });
            await().until(() -> network.json("status").get("proxies").toString().contains(name));
        }

        void logIn(String player, String shard, boolean reconnectable) {
            report(player, shard, reconnectable);
            shard(shard).join(player);
        }

        void report(String player, String shard, boolean reconnectable) {
            notice(ProxyDelta.newBuilder()
                    .addSessions(Session.newBuilder()
                            .setPlayer(player)
                            .setFingerprint(
                                    shard(shard).profile().getFingerprint().getDigest())
                            .setReconnectable(reconnectable))
                    .build());
        }

        void sendOff(String player, String shard) {
            call(AnnounceReconnect.newBuilder()
                            .setPlayer(player)
                            .setShard(shard)
                            .build())
                    .join();
            notice(ProxyDelta.newBuilder().addRemovedPlayers(player).build());
        }

        /** Frames are handled in order, so the answer to any call shows that the notice has been. */
        private void notice(Message body) {
            loop.execute(() -> link.coordinator().notice(body));
            call(Empty.getDefaultInstance()).exceptionally(unsupported -> null).join();
        }

        private CompletableFuture<Empty> call(Message body) {
            return Futures.done()
                    .thenComposeAsync(now -> link.coordinator().call(body, Empty.class, Duration.ofSeconds(30)), loop);
        }
    }
}

package dev.atoll.coordinator.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.DynamicMessage;
import com.google.protobuf.Empty;
import com.google.protobuf.Message;
import dev.atoll.common.Refusal;
import dev.atoll.coordinator.testing.SimulatedShard;
import dev.atoll.coordinator.testing.TestNetwork;
import dev.atoll.v1.Authority;
import dev.atoll.v1.BuildWorld;
import dev.atoll.v1.ChatHeard;
import dev.atoll.v1.ChatSaid;
import dev.atoll.v1.MovePlayer;
import dev.atoll.v1.Origin;
import dev.atoll.v1.ProxyDelta;
import dev.atoll.v1.RemoveWorld;
import dev.atoll.v1.RouteCommand;
import dev.atoll.v1.Session;
import dev.atoll.v1.ShardDelta;
import dev.atoll.v1.WorldState;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What a shard can do in the name of another's players and worlds. */
class ImpersonationTest {
    /** The calls that a proxy may make. Any other that is answered for it is a shard's, or the coordinator's own. */
    private static final Set<String> OF_PROXIES = Set.of("AnnounceReconnect", "Depart");

    @RegisterExtension
    final TestNetwork network = new TestNetwork().config("chat: {enabled: true}");

    private final List<String> heard = new CopyOnWriteArrayList<>();
    private SimulatedShard home;
    private SimulatedShard rogue;
    private BareProxy proxy;

    @BeforeEach
    void aliceIsAtHome() {
        home = network.shard(
                "home", shard -> shard.link().onNotice(ChatHeard.class, line -> heard.add(line.getText())));
        rogue = network.shard("rogue");
        proxy = network.closeAfterTest(new BareProxy(network, "edge", link -> {}));
        proxy.notice(ProxyDelta.newBuilder()
                .addSessions(Session.newBuilder().setPlayer("Alice").setShard("home"))
                .build());
        home.join("Alice");
    }

    @Test
    void aShardCannotTakeOverAPlayerWhomTheProxyHasElsewhere() {
        rogue.join("alice");

        assertThat(network.json("player", "list").findValuesAsText("shard")).containsExactly("home");
        assertThatThrownBy(() -> rogue.type("Alice", "hub")).hasMessageContaining("Alice is not on rogue");

        proxy.notice(ProxyDelta.newBuilder()
                .addSessions(Session.newBuilder().setPlayer("Alice").setShard("rogue"))
                .build());
        await().until(() ->
                network.json("player", "list").findValuesAsText("shard").equals(List.of("rogue")));
    }

    @Test
    void aShardCannotChatOrRunCommandsAsAnothersPlayerOrAsTheCli() {
        rogue.join("Mallory");
        RouteCommand.Builder command = RouteCommand.newBuilder()
                .setCommand("say hello")
                .setOrigin(Origin.ORIGIN_PLUGIN)
                .setSender(Authority.newBuilder().setName("ALICE").setPlayer(true));

        for (String player : List.of("Alice", "Mallory")) {
            notice(ChatSaid.newBuilder().setPlayer(player).setText("hello").build());
        }

        await().until(() -> !heard.isEmpty());
        assertThat(heard).singleElement().asString().contains("Mallory");
        assertThat(refusalOf(rogue.call(command.build(), Empty.class))).contains("ALICE is not on rogue");
        assertThat(refusalOf(rogue.call(
                        command.clearSender().setOrigin(Origin.ORIGIN_CLI).build(), Empty.class)))
                .contains("in the name of the CLI");
    }

    @Test
    void noMessageThereIsMovesAnothersPlayerOrTouchesAnothersWorld() {
        network.json("world", "create", "--name", "arena", "--shard", "home");
        String placement = home.received(BuildWorld.class).get(0).getPlacement().getId();
        JsonNode players = network.json("player", "list");
        List<String> worlds = home.worldNames();
        Set<String> takenFromProxies = new TreeSet<>();

        for (Descriptor type : Protocol.messages()) {
            Message forged = forge(type, placement, 0);
            // The rogue's own reports are numbered, and one out of turn would only end its link.
            if (!type.equals(ShardDelta.getDescriptor())) {
                notice(forged);
            }
            refusalOf(rogue.call(forged, Empty.class));
            if (!refusalOf(proxy.call(DynamicMessage.getDefaultInstance(type))).contains("is not supported there")) {
                takenFromProxies.add(type.getName());
            }
        }
        rogue.world(WorldState.newBuilder()
                .setName("arena")
                .setPlacementId(placement)
                .build());

        assertThat(takenFromProxies).isEqualTo(OF_PROXIES);
        assertThat(network.json("player", "list")).isEqualTo(players);
        assertThat(home.worldNames()).isEqualTo(worlds);
        assertThat(home.received(RemoveWorld.class)).isEmpty();
        assertThat(home.received(MovePlayer.class)).isEmpty();
        assertThat(heard).isEmpty();
        assertThat(home.textsFor("Alice")).isEmpty();
        network.json("world", "delete", "arena");
        assertThat(home.worldNames()).doesNotContain("arena");
    }

    private void notice(Message body) {
        rogue.onLoop(() -> {
            rogue.link().coordinator().notice(body);
            return body;
        });
    }

    private static String refusalOf(CompletableFuture<?> call) {
        return call.handle((answer, failure) ->
                        failure == null ? "" : Refusal.from(failure).getMessage())
                .join();
    }

    /** The message with the victim's player, world, placement or shard in each field that might name one. */
    private static Message forge(Descriptor type, String placement, int depth) {
        DynamicMessage.Builder message = DynamicMessage.newBuilder(type);
        for (FieldDescriptor field : type.getFields()) {
            String name = field.getName();
            Object value = switch (field.getJavaType()) {
                case STRING ->
                    name.contains("world")
                            ? "arena"
                            : name.endsWith("id") || name.contains("match")
                                    ? placement
                                    : name.contains("shard") ? "home" : name.equals("term") ? "" : "Alice";
                case MESSAGE -> depth < 2 ? forge(field.getMessageType(), placement, depth + 1) : null;
                default -> null;
            };
            if (value != null) {
                message.setField(field, field.isRepeated() ? List.of(value) : value);
            }
        }
        return message.build();
    }
}

package dev.atoll.proxy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.atoll.common.Address;
import dev.atoll.v1.Route;
import dev.atoll.v1.Routes;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SessionsTest {
    private static final Verdict ALLOW = new Verdict.Allow();

    private final FakePlatform platform = new FakePlatform();
    private final Map<String, Address> servers = platform.servers;
    private final RouteTable routes = new RouteTable(platform);
    private Sessions sessions = new Sessions(routes, true, delta -> {});

    @Test
    void aBurstOfJoinsIsSpreadBeforeTheCoordinatorHasCountedAny() {
        publish(lobby("a", "x"), lobby("b", "x"), lobby("closed", "x").setOpenLobby(false));

        assertThat(IntStream.range(0, 4).mapToObj(i -> join("P" + i).server)).containsExactly("a", "b", "a", "b");
    }

    @Test
    void playersOfOtherProxiesCountAndAFullLobbyTakesNobody() {
        publish(lobby("a", "x").setPlayers(5), lobby("b", "x").setMaxPlayers(1));

        assertThat(List.of(join("P1").server, join("P2").server)).containsExactly("b", "a");
    }

    @Test
    void joinsPreferTheNewestRevisionWhileItHasRoom() {
        publish(lobby("a", "x").setRevision(1), lobby("b", "y").setRevision(2).setMaxPlayers(2));

        assertThat(IntStream.range(0, 3).mapToObj(i -> join("P" + i).server)).containsExactly("b", "b", "a");
    }

    @Test
    void anotherFingerprintTakesAReconnectToTheAddressJoinedBy() {
        publish(lobby("a", "x"), lobby("b", "x"), lobby("c", "y"));
        Client alice = join("Alice");

        assertThat(sessions.admit(alice, "b")).isEqualTo(ALLOW);
        assertThat(sessions.admit(alice, "c")).isInstanceOfSatisfying(Verdict.Reconnect.class, verdict -> {
            assertThat(verdict.reason()).contains("fingerprint y, not x");
            assertThat(verdict.address()).isEqualTo(Client.ADDRESS);
        });
        assertThat(sessions.admit(alice, "b")).isEqualTo(new Verdict.Leaving());
    }

    @Test
    void theSettingRefusesInstead() {
        sessions = new Sessions(routes, false, delta -> {});
        publish(lobby("a", "x"), lobby("c", "y"));
        Client alice = join("Alice");

        assertThat(sessions.admit(alice, "c"))
                .isInstanceOfSatisfying(
                        Verdict.Refuse.class,
                        verdict -> assertThat(verdict.reason()).contains("fingerprint y, not x"));
        assertThat(sessions.snapshot().getSessions(0).getReconnectable()).isFalse();
        assertThat(sessions.stranded(alice)).isFalse();

        sessions.fallbackFor(alice, "a");
        assertThat(sessions.stranded(alice)).isTrue();
    }

    @Test
    void aFallbackIsCompatibleWhileOneIsLeftAndNeverOneThatFailed() {
        publish(lobby("a", "x"));
        Client alice = join("Alice");
        publish(lobby("b", "y").setRevision(2), lobby("c", "x").setPlayers(5));

        assertThat(sessions.fallbackFor(alice, "a")).contains("c");
        assertThat(sessions.fallbackFor(alice, "c")).contains("b");
        assertThat(sessions.admit(alice, "b")).isInstanceOf(Verdict.Reconnect.class);
        assertThat(sessions.fallbackFor(alice, "b")).isEmpty();
    }

    @Test
    void aJoinKeepsToThePacksThatItWasGiven() {
        publish(lobby("a", "x"));
        Client alice = new Client("Alice");
        assertThat(sessions.pinAtLogin(alice)).contains("x");

        publish(lobby("b", "y").setRevision(2));

        assertThat(sessions.lobbyFor(alice)).contains("a");
        assertThat(sessions.admit(alice, "b")).isInstanceOf(Verdict.Reconnect.class);
    }

    @Test
    void aLoginThatGotNoPacksEntersNoLobbyThatOpensLater() {
        Client alice = new Client("Alice");
        assertThat(sessions.pinAtLogin(alice)).isEmpty();
        publish(lobby("a", "x"));

        assertThat(sessions.admit(alice, "a")).isInstanceOf(Verdict.Reconnect.class);
    }

    @Test
    void aReturnGetsItsDestinationsPacksAndBeatsAForcedHostOnce() {
        publish(
                lobby("a", "x").setRevision(2),
                lobby("b", "y"),
                lobby("arena", "z").setOpenLobby(false));
        sessions.expectReturn("ALICE", "arena");
        Client alice = new Client("Alice");
        alice.forced = "b";

        assertThat(sessions.pinAtLogin(alice)).contains("z");
        assertThat(sessions.admit(alice, "b")).isEqualTo(new Verdict.Divert("arena"));
        assertThat(sessions.admit(alice, "arena")).isEqualTo(ALLOW);

        Client later = new Client("Alice");
        later.forced = "b";
        assertThat(sessions.pinAtLogin(later)).contains("y");
    }

    @Test
    void aReturnDoesNotSkipAServerThatIsNotAShard() {
        publish(lobby("a", "x"));
        sessions.expectReturn("Alice", "a");

        assertThat(sessions.admit(new Client("Alice"), "sign-in")).isEqualTo(ALLOW);
    }

    @Test
    void aReturnToAShardThatHasGoneLandsInALobby() {
        publish(lobby("a", "x"));
        sessions.expectReturn("Alice", "gone");

        assertThat(join("Alice").server).isEqualTo("a");
    }

    @Test
    void aShardThatHasLeftIsRefusedThoughAPluginStillHoldsIt() {
        publish(lobby("a", "x"), lobby("b", "x"));
        Client alice = join("Alice");
        routes.apply(Routes.newBuilder().addRemovedShards("b").build());

        assertThat(sessions.admit(alice, "b")).isEqualTo(new Verdict.Refuse("b is not connected to the network"));
    }

    @Test
    void aLateQuitOfAnEarlierLoginLeavesTheNewOneAlone() {
        publish(lobby("a", "x"));
        Client earlier = join("Alice");
        Client later = join("Alice");

        sessions.closed(earlier);

        assertThat(sessions.find("alice")).containsSame(later);
    }

    @Test
    void onlyACompleteUpdateRemovesTheShardsThatItLeavesOut() {
        publish(lobby("a", "x"), lobby("b", "x"));
        publish(lobby("b", "x").setPort(2));
        assertThat(servers)
                .containsOnly(Map.entry("a", new Address("host", 1)), Map.entry("b", new Address("host", 2)));

        routes.apply(
                Routes.newBuilder().setComplete(true).addRoutes(lobby("b", "x")).build());

        assertThat(servers).containsOnlyKeys("b");
    }

    private Client join(String name) {
        Client client = new Client(name);
        String lobby = sessions.lobbyFor(client).orElseThrow();
        assertThat(sessions.admit(client, lobby)).isEqualTo(ALLOW);
        client.server = lobby;
        return client;
    }

    private void publish(Route.Builder... changed) {
        routes.apply(Routes.newBuilder()
                .addAllRoutes(Stream.of(changed).map(Route.Builder::build).toList())
                .build());
    }

    private static Route.Builder lobby(String name, String fingerprint) {
        return Route.newBuilder()
                .setShard(name)
                .setHost("host")
                .setPort(1)
                .setOpenLobby(true)
                .setMaxPlayers(10)
                .setFingerprint(fingerprint);
    }
}

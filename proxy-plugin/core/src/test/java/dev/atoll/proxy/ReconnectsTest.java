package dev.atoll.proxy;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.Empty;
import dev.atoll.common.link.Peer;
import dev.atoll.v1.ExpectReturn;
import dev.atoll.v1.Frame;
import dev.atoll.v1.Route;
import dev.atoll.v1.Routes;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ReconnectsTest {
    private final ManualLoop loop = new ManualLoop();
    private final FakePlatform platform = new FakePlatform();
    private final RouteTable routes = new RouteTable(platform);
    private final Sessions sessions = new Sessions(routes, true, delta -> {});
    private final Peer coordinator = new Peer("the coordinator", loop, loop);
    private final Reconnects reconnects = new Reconnects(loop, coordinator, sessions, new LoginPacing(loop, platform));

    @BeforeEach
    void aLobbyAndAnArenaThatDiffer() {
        routes.apply(Routes.newBuilder()
                .addRoutes(Route.newBuilder()
                        .setShard("lobby")
                        .setFingerprint("x")
                        .setOpenLobby(true)
                        .setMaxPlayers(10))
                .addRoutes(Route.newBuilder().setShard("arena").setFingerprint("y"))
                .build());
    }

    @Test
    void withNoCoordinatorThePlayerStillLandsWhereTheyWereGoing() {
        Client alice = join("Alice");

        CompletableFuture<Empty> left = send(alice);
        assertThat(alice.redirects).containsExactly(Client.ADDRESS);
        assertThat(left).isNotDone();
        sessions.closed(alice);
        reconnects.closed(alice);

        assertThat(left).isCompleted();
        assertThat(join("Alice").server).isEqualTo("arena");
    }

    @Test
    void theClientIsHeldUntilTheCoordinatorHasAnsweredOrFailedTo() {
        List<Frame> sent = new ArrayList<>();
        coordinator.attach(sent::add);
        Client alice = join("Alice");

        send(alice);
        assertThat(sent)
                .singleElement()
                .satisfies(frame ->
                        assertThat(frame.getCall().getBody().getTypeUrl()).endsWith("AnnounceReconnect"));
        assertThat(alice.redirects).isEmpty();

        loop.pass(Duration.ofSeconds(6));
        assertThat(alice.redirects).hasSize(1);
    }

    @Test
    void aClientThatStaysCanMoveAgainAndIsNoLongerExpected() {
        Client alice = join("Alice");
        CompletableFuture<Empty> left = send(alice);

        loop.pass(Duration.ofSeconds(16));

        assertThat(left).isCompletedExceptionally();
        assertThat(sessions.admit(alice, "lobby")).isEqualTo(new Verdict.Allow());
        assertThat(join("Alice").server).isEqualTo("lobby");
    }

    @Test
    void aProxyThatIsToStopAsksEachPlayerOnceAndWaitsUntilTheyHaveLeft() {
        HandOvers handOvers = new HandOvers(sessions, reconnects);
        Client alice = join("Alice");
        assertThat(handOvers.request().getPlayersList()).containsExactly("Alice");

        assertThat(handOvers.handOver(List.of("Alice"))).isEqualTo(1);
        assertThat(handOvers.handOver(List.of("Alice"))).isEqualTo(1);
        assertThat(alice.redirects).containsExactly(Client.ADDRESS);
        sessions.closed(alice);
        reconnects.closed(alice);
        assertThat(handOvers.empty()).isTrue();

        Client back = join("Alice");
        assertThat(handOvers.handOver(List.of("Alice"))).isZero();
        assertThat(back.redirects).isEmpty();
    }

    @Test
    void anotherProxysPlayerIsExpectedForAWhile() {
        for (String player : List.of("Alice", "Bob")) {
            reconnects.expect(ExpectReturn.newBuilder()
                    .setPlayer(player)
                    .setShard("arena")
                    .setExpiresInMillis(10_000)
                    .build());
        }

        assertThat(join("Alice").server).isEqualTo("arena");
        loop.pass(Duration.ofSeconds(11));
        assertThat(join("Bob").server).isEqualTo("lobby");
    }

    @Test
    void playersAtOneAddressStayWithinTheLoginThrottle() {
        List<Client> clients = List.of(join("A"), join("B"), join("C"), join("Elsewhere"));
        clients.get(3).origin = "away";

        clients.forEach(this::send);

        assertThat(clients).extracting(client -> client.redirects.size()).containsExactly(1, 1, 0, 1);
        loop.pass(Duration.ofSeconds(4));
        assertThat(clients.get(2).redirects).hasSize(1);
    }

    private Client join(String name) {
        Client client = new Client(name);
        String shard = sessions.lobbyFor(client).orElseThrow();
        assertThat(sessions.admit(client, shard)).isEqualTo(new Verdict.Allow());
        client.server = shard;
        return client;
    }

    private CompletableFuture<Empty> send(Client client) {
        return reconnects.start(client, "arena", ((Verdict.Reconnect) sessions.admit(client, "arena")).address());
    }
}

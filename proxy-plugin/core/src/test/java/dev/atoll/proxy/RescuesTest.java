package dev.atoll.proxy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.atoll.v1.RescuePolicy;
import dev.atoll.v1.Route;
import dev.atoll.v1.Routes;
import java.time.Duration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RescuesTest {
    private final ManualLoop loop = new ManualLoop();
    private final RouteTable routes = new RouteTable(new FakePlatform());
    private final Sessions sessions = new Sessions(routes, false, delta -> {});
    private boolean linked = true;
    private final Rescues rescues = new Rescues(loop, routes, sessions, () -> linked, loop);
    private final Client alice = new Client("Alice");

    @BeforeEach
    void aliceIsOnTheArenaAndTheEmptierLobbyHasOtherBlocks() {
        rescues.follow(RescuePolicy.newBuilder()
                .setUnresponsiveSeconds(15)
                .setOfflineSeconds(30)
                .setText("moved")
                .build());
        apply(route("arena", "x"));
        apply(route("lobby", "x").setOpenLobby(true).setPlayers(5));
        apply(route("other", "y").setOpenLobby(true));
        sessions.admit(alice, "arena");
        alice.server = "arena";
    }

    @Test
    void aHungShardsPlayerIsTakenToACompatibleLobbyAndToldOnce() {
        hang(true);
        loop.pass(Duration.ofSeconds(15));
        assertThat(alice.transfers).isEmpty();

        loop.pass(Duration.ofSeconds(5));
        assertThat(alice.transfers).containsExactly("lobby");
        alice.server = "lobby";
        rescues.arrived(alice);
        rescues.arrived(alice);

        assertThat(alice.told).containsExactly("moved");
    }

    @Test
    void nobodyIsSentToAHungShard() {
        hang(true);

        assertThat(sessions.admit(new Client("Bob"), "arena")).isEqualTo(new Verdict.Refuse("arena is not responding"));
    }

    @Test
    void pausesDoNotAddUp() {
        for (int pause = 0; pause < 5; pause++) {
            hang(true);
            loop.pass(Duration.ofSeconds(14));
            hang(false);
            loop.pass(Duration.ofSeconds(1));
        }

        assertThat(alice.transfers).isEmpty();
    }

    @Test
    void aShardThatIsCutOffIsGivenLongerAndAFailedRescueIsTriedAgain() {
        routes.apply(Routes.newBuilder().addRemovedShards("arena").build());
        loop.pass(Duration.ofSeconds(30));
        assertThat(alice.transfers).isEmpty();

        loop.pass(Duration.ofSeconds(25));

        assertThat(alice.transfers).containsExactly("lobby", "lobby");
    }

    @Test
    void nobodyIsMovedWithNoCoordinatorOrToALobbyThatTheyWouldMisread() {
        hang(true);
        linked = false;
        loop.pass(Duration.ofMinutes(5));
        linked = true;
        apply(route("lobby", "x"));
        loop.pass(Duration.ofMinutes(5));

        assertThat(alice.transfers).isEmpty();
    }

    private void hang(boolean hung) {
        apply(route("arena", "x").setUnresponsive(hung));
    }

    private void apply(Route.Builder route) {
        routes.apply(Routes.newBuilder().addRoutes(route).build());
    }

    private static Route.Builder route(String shard, String fingerprint) {
        return Route.newBuilder().setShard(shard).setFingerprint(fingerprint).setMaxPlayers(10);
    }
}

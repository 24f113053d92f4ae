package dev.atoll.proxy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.atoll.common.Address;
import dev.atoll.v1.Route;
import dev.atoll.v1.Routes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SessionsTest {
    private final Map<String, Address> servers = new HashMap<>();
    private final RouteTable routes = new RouteTable(new Platform() {
        @Override
        public void addServer(String name, Address address) {
            servers.put(name, address);
        }

        @Override
        public void removeServer(String name) {
            servers.remove(name);
        }
    });
    private final Sessions sessions = new Sessions(routes, delta -> {});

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
    void aSessionIsPinnedToItsFirstShardsFingerprint() {
        publish(lobby("a", "x"), lobby("b", "x"), lobby("c", "y"));
        Client alice = join("Alice");

        assertThat(sessions.admit(alice, "b")).isEmpty();
        assertThat(sessions.admit(alice, "c")).get().asString().contains("fingerprint y, not x");
    }

    @Test
    void aFallbackIsCompatibleAndNeverOneThatAlreadyFailed() {
        publish(lobby("a", "x"), lobby("b", "y"), lobby("c", "x").setPlayers(5));
        Client alice = join("Alice");

        assertThat(sessions.fallbackFor(alice, "a")).contains("c");
        assertThat(sessions.fallbackFor(alice, "c")).isEmpty();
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
        assertThat(sessions.admit(client, lobby)).isEmpty();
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

    private static final class Client implements Connection {
        private final String name;
        private String server;

        Client(String name) {
            this.name = name;
        }

        @Override
        public String player() {
            return name;
        }

        @Override
        public Optional<String> server() {
            return Optional.ofNullable(server);
        }

        @Override
        public boolean connect(String target) {
            return true;
        }

        @Override
        public void tell(String text) {}
    }
}

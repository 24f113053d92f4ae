package dev.atoll.proxy;

import com.google.protobuf.Empty;
import dev.atoll.common.Address;
import dev.atoll.common.Names;
import dev.atoll.common.Refusal;
import dev.atoll.common.link.Peer;
import dev.atoll.common.loop.Futures;
import dev.atoll.common.loop.Loop;
import dev.atoll.v1.AnnounceReconnect;
import dev.atoll.v1.ExpectReturn;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Has clients log in again, and sees that whichever proxy they come to knows why. Confined to the plugin's loop. */
final class Reconnects {
    private static final Duration ANNOUNCE_LIMIT = Duration.ofSeconds(5);
    private static final Duration LEAVE_LIMIT = Duration.ofSeconds(15);
    private static final Duration RETURN_LIMIT = Duration.ofSeconds(80);

    private final Loop loop;
    private final Peer coordinator;
    private final Sessions sessions;
    private final LoginPacing pacing;
    private final Map<Connection, CompletableFuture<Empty>> redirected = new HashMap<>();
    private final Map<String, Loop.Timer> expiries = new HashMap<>();

    Reconnects(Loop loop, Peer coordinator, Sessions sessions, LoginPacing pacing) {
        this.loop = loop;
        this.coordinator = coordinator;
        this.sessions = sessions;
        this.pacing = pacing;
    }

    /** Completes when the client has left. With no coordinator, only this proxy knows where the player is going. */
    CompletableFuture<Empty> start(Connection connection, String shard, Address address) {
        String player = connection.player();
        expect(player, shard, RETURN_LIMIT);
        CompletableFuture<Empty> left = announce(player, shard)
                .thenCompose(announced -> pacing.turnOf(connection.origin()))
                .thenCompose(turn -> redirect(connection, shard, address));
        return left.whenComplete((done, failure) -> {
            redirected.remove(connection);
            if (failure != null) {
                sessions.stayed(connection);
                expect(player, "", Duration.ZERO);
                announce(player, "");
            }
        });
    }

    void closed(Connection connection) {
        Optional.ofNullable(redirected.get(connection)).ifPresent(left -> left.complete(Empty.getDefaultInstance()));
    }

    void expect(ExpectReturn order) {
        expect(order.getPlayer(), order.getShard(), Duration.ofMillis(order.getExpiresInMillis()));
    }

    private void expect(String player, String shard, Duration limit) {
        String key = Names.key(player);
        Optional.ofNullable(expiries.remove(key)).ifPresent(Loop.Timer::cancel);
        sessions.expectReturn(player, shard);
        if (!shard.isEmpty()) {
            expiries.put(key, loop.after(limit, () -> expect(player, "", Duration.ZERO)));
        }
    }

    private CompletableFuture<Empty> announce(String player, String shard) {
        if (!coordinator.connected()) {
            return Futures.done();
        }
        AnnounceReconnect news =
                AnnounceReconnect.newBuilder().setPlayer(player).setShard(shard).build();
        return coordinator.call(news, Empty.class, ANNOUNCE_LIMIT).exceptionally(unheard -> Empty.getDefaultInstance());
    }

    private CompletableFuture<Empty> redirect(Connection connection, String shard, Address address) {
        if (!sessions.isLeavingFor(connection, shard)) {
            throw Refusal.lost(connection.player() + " has left the network");
        }
        CompletableFuture<Empty> left = new CompletableFuture<>();
        redirected.put(connection, left);
        connection.redirect(address);
        return loop.within(LEAVE_LIMIT, left, () -> "the game did not reconnect when it was asked to");
    }
}

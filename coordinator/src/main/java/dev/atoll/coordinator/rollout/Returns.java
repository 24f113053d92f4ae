package dev.atoll.coordinator.rollout;

import com.google.protobuf.Empty;
import dev.atoll.common.Names;
import dev.atoll.common.loop.Futures;
import dev.atoll.common.loop.Loop;
import dev.atoll.coordinator.messages.Messenger;
import dev.atoll.coordinator.players.PlayerListener;
import dev.atoll.coordinator.proxies.Proxies;
import dev.atoll.coordinator.proxies.Proxies.LiveProxy;
import dev.atoll.coordinator.shards.Shards;
import dev.atoll.v1.AnnounceReconnect;
import dev.atoll.v1.ExpectReturn;
import dev.atoll.v1.Player;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The players who are logging in again. Every proxy is told, since a client may come back through any of them. */
final class Returns implements PlayerListener {
    private static final Logger LOG = LoggerFactory.getLogger(Returns.class);
    /** Less than the announcing proxy waits, so that one hung proxy does not cost it the answer. */
    private static final Duration CALL_LIMIT = Duration.ofSeconds(3);

    private record Return(String shard, ReconnectText cause, Loop.Timer expiry) {}

    private final Loop loop;
    private final Shards shards;
    private final Proxies proxies;
    private final Messenger messenger;
    private final Map<String, Return> expected = new HashMap<>();

    Returns(Loop loop, Shards shards, Proxies proxies, Messenger messenger) {
        this.loop = loop;
        this.shards = shards;
        this.proxies = proxies;
        this.messenger = messenger;
        proxies.handlers().onCall(AnnounceReconnect.class, (proxy, news) -> announced(news));
        proxies.onConnect(proxy -> expected.forEach((player, awaited) -> tell(proxy, player, awaited.shard())));
    }

    boolean expects(String player) {
        return expected.containsKey(Names.key(player));
    }

    @Override
    public void joined(Player player) {
        String name = player.getState().getName();
        Return awaited = expected.get(Names.key(name));
        if (awaited != null && awaited.shard().equals(player.getShard())) {
            expect(name, "");
            // The client empties its chat as it reconnects, and with it what the proxy said.
            messenger.tell(name, awaited.cause(), "shard", awaited.shard());
        }
    }

    @Override
    public void changed(Player before, Player after) {
        if (!before.getShard().equals(after.getShard())) {
            joined(after);
        }
    }

    private CompletableFuture<Empty> announced(AnnounceReconnect news) {
        shards.find(news.getShard())
                .flatMap(target ->
                        proxies.sessionOf(news.getPlayer()).flatMap(session -> session.mismatch(target, shards.all())))
                .ifPresent(reason -> LOG.info("Reconnecting {}: {}", news.getPlayer(), reason));
        return expect(news.getPlayer(), news.getShard());
    }

    private CompletableFuture<Empty> expect(String player, String shard) {
        String key = Names.key(player);
        Optional.ofNullable(expected.remove(key))
                .ifPresent(earlier -> earlier.expiry().cancel());
        if (!shard.isEmpty()) {
            expected.put(
                    key,
                    new Return(
                            shard, causeOf(player, shard), loop.after(Proxies.RETURN_LIMIT, () -> expect(player, ""))));
        }
        return Futures.all(proxies.all().stream()
                        .map(proxy -> tell(proxy, player, shard))
                        .toList())
                .handle((told, failure) -> Empty.getDefaultInstance());
    }

    private ReconnectText causeOf(String player, String shard) {
        boolean fits = shards.find(shard)
                .flatMap(target -> proxies.sessionOf(player)
                        .filter(session -> session.fingerprint().equals(target.fingerprint())))
                .isPresent();
        return fits ? ReconnectText.HANDED_OVER : ReconnectText.ARRIVED;
    }

    private static CompletableFuture<Empty> tell(LiveProxy proxy, String player, String shard) {
        ExpectReturn order = ExpectReturn.newBuilder()
                .setPlayer(player)
                .setShard(shard)
                .setExpiresInMillis(Proxies.RETURN_LIMIT.toMillis())
                .build();
        return proxy.peer().call(order, Empty.class, CALL_LIMIT);
    }
}

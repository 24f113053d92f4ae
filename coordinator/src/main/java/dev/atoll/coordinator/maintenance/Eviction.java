package dev.atoll.coordinator.maintenance;

import com.google.common.collect.Lists;
import com.google.protobuf.Empty;
import dev.atoll.common.Refusal;
import dev.atoll.common.link.Peer;
import dev.atoll.common.loop.Futures;
import dev.atoll.common.loop.Loop;
import dev.atoll.common.operations.Restrictions;
import dev.atoll.coordinator.players.PlayerListener;
import dev.atoll.coordinator.players.Players;
import dev.atoll.coordinator.proxies.Proxies;
import dev.atoll.coordinator.shards.Shards;
import dev.atoll.v1.ChangeMaintenanceResponse;
import dev.atoll.v1.FailureCode;
import dev.atoll.v1.KickPlayer;
import dev.atoll.v1.Player;
import dev.atoll.v1.RestrictLogins;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Disconnects the players whom maintenance does not allow, and then those who were between shards or logging in. */
final class Eviction {
    private static final Duration LIMIT = Duration.ofSeconds(15);
    /** Well within what one peer may have unanswered. */
    private static final int AT_ONCE = 500;

    private static final int MAX_WARNINGS = 20;

    private final Shards shards;
    private final Proxies proxies;
    private final Players players;
    private RestrictLogins terms = RestrictLogins.getDefaultInstance();

    Eviction(Loop loop, Shards shards, Proxies proxies, Players players) {
        this.shards = shards;
        this.proxies = proxies;
        this.players = players;
        players.addListener(new PlayerListener() {
            @Override
            public void joined(Player player) {
                if (terms.getRestricted()) {
                    loop.execute(() -> kick(player.getState().getName(), ChangeMaintenanceResponse.newBuilder()));
                }
            }
        });
    }

    /** Holds until the next call. Terms that restrict nothing evict nobody. */
    CompletableFuture<ChangeMaintenanceResponse.Builder> apply(RestrictLogins restriction) {
        terms = restriction;
        ChangeMaintenanceResponse.Builder outcome = ChangeMaintenanceResponse.newBuilder();
        CompletableFuture<?> done = Futures.done();
        List<String> names = players.all().stream()
                .map(player -> player.getState().getName())
                .toList();
        for (List<String> batch : Lists.partition(names, AT_ONCE)) {
            done = done.thenCompose(ready ->
                    Futures.all(batch.stream().map(name -> kick(name, outcome)).toList()));
        }
        return done.thenApply(all -> outcome);
    }

    private CompletableFuture<Empty> kick(String name, ChangeMaintenanceResponse.Builder outcome) {
        if (!Restrictions.refuses(terms, name)) {
            return Futures.done();
        }
        KickPlayer order =
                KickPlayer.newBuilder().setPlayer(name).setText(terms.getText()).build();
        return Futures.attempt(() -> holderOf(name).call(order, Empty.class, LIMIT))
                .handle((done, failure) -> {
                    if (failure == null) {
                        outcome.setKicked(outcome.getKicked() + 1);
                    } else if (Refusal.from(failure).code() != FailureCode.FAILURE_CODE_NOT_FOUND
                            && outcome.getWarningsCount() < MAX_WARNINGS) {
                        outcome.addWarnings(name + " could not be disconnected: "
                                + Refusal.from(failure).getMessage());
                    }
                    return Empty.getDefaultInstance();
                });
    }

    /** A proxy may answer a shard's kick by trying another shard. */
    private Peer holderOf(String player) {
        return proxies.sessionOf(player)
                .map(session -> session.proxy().peer())
                .orElseGet(
                        () -> shards.require(players.require(player).getShard()).peer());
    }
}

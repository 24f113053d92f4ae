package dev.atoll.coordinator.social;

import static java.util.concurrent.CompletableFuture.completedFuture;

import com.google.protobuf.Empty;
import dev.atoll.common.chat.PlainText;
import dev.atoll.common.link.Peer;
import dev.atoll.coordinator.ingame.Invocation;
import dev.atoll.coordinator.ingame.PlayerCommands;
import dev.atoll.coordinator.ingame.PlayerCommands.Default;
import dev.atoll.coordinator.messages.Messenger;
import dev.atoll.coordinator.proxies.Proxies;
import dev.atoll.coordinator.shards.Shards;
import dev.atoll.v1.KickPlayer;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** {@code /gkick}. */
final class Kicks {
    private static final Duration LIMIT = Duration.ofSeconds(15);

    private final Shards shards;
    private final Proxies proxies;
    private final Whereabouts whereabouts;
    private final Messenger messenger;

    Kicks(Shards shards, Proxies proxies, Whereabouts whereabouts, Messenger messenger) {
        this.shards = shards;
        this.proxies = proxies;
        this.whereabouts = whereabouts;
        this.messenger = messenger;
    }

    void register(PlayerCommands commands) {
        commands.register(
                "gkick",
                "Remove a player from the network",
                Default.OPERATORS,
                List.of("<player> [reason:text]"),
                this::kick);
    }

    private CompletableFuture<?> kick(Invocation invocation) {
        String name = invocation.word();
        String given = PlainText.oneLine(invocation.rest());
        String reason = given.isEmpty() ? messenger.format(SocialText.KICK_DEFAULT_REASON) : given;
        KickPlayer kick = KickPlayer.newBuilder()
                .setPlayer(name)
                .setText(messenger.format(SocialText.KICK_SCREEN, "reason", reason))
                .build();
        return holder(invocation, name)
                .thenCompose(peer -> peer.call(kick, Empty.class, LIMIT))
                .thenRun(() -> invocation.reply(SocialText.KICKED, "player", name));
    }

    /** Whoever holds the client's connection. A proxy may answer a shard's kick by trying another shard. */
    private CompletableFuture<Peer> holder(Invocation invocation, String name) {
        return proxies.sessionOf(name)
                .map(session -> completedFuture(session.proxy().peer()))
                .orElseGet(() -> whereabouts
                        .settled(invocation, name)
                        .thenApply(player -> shards.require(player.getShard()).peer()));
    }
}

package dev.atoll.coordinator.social;

import dev.atoll.common.Refusal;
import dev.atoll.common.loop.Futures;
import dev.atoll.coordinator.ingame.Invocation;
import dev.atoll.coordinator.ingame.PlayerCommands;
import dev.atoll.coordinator.ingame.PlayerCommands.Default;
import dev.atoll.coordinator.messages.Messenger;
import dev.atoll.coordinator.players.Destinations;
import dev.atoll.coordinator.players.Destinations.Destination;
import dev.atoll.coordinator.players.Transfers;
import dev.atoll.coordinator.selection.Selections;
import dev.atoll.v1.Landing;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** {@code /send}. */
final class Sending {
    private static final int FAILURES_NAMED = 10;

    private record Failure(String player, String reason) {}

    private final Selections selections;
    private final Destinations destinations;
    private final Transfers transfers;
    private final Messenger messenger;

    Sending(Selections selections, Destinations destinations, Transfers transfers, Messenger messenger) {
        this.selections = selections;
        this.destinations = destinations;
        this.transfers = transfers;
        this.messenger = messenger;
    }

    void register(PlayerCommands commands) {
        commands.register(
                "send",
                "Send players to a shard or a world",
                Default.OPERATORS,
                List.of("<target> <destination:shard>"),
                this::send);
    }

    private CompletableFuture<?> send(Invocation invocation) {
        String arguments = invocation.rest();
        if (arguments.isEmpty()) {
            throw invocation.misused();
        }
        Selections.Split split = Selections.split(arguments);
        if (split.rest().isEmpty()) {
            throw invocation.misused();
        }
        Destination to = destinations.resolve(
                Invocation.unquoted(split.rest()), "", invocation.shard().name());
        return selections
                .players(invocation, split.target())
                .thenCompose(chosen -> Futures.all(chosen.stream()
                        .map(player -> move(invocation, player.getState().getName(), to))
                        .toList()))
                .thenAccept(outcomes -> report(invocation, to, outcomes));
    }

    private CompletableFuture<Optional<Failure>> move(Invocation invocation, String player, Destination to) {
        String shard = to.shard().name();
        String sender = invocation.sender().orElseGet(() -> messenger.format(SocialText.CONSOLE));
        return transfers
                .send(player, shard, Landing.newBuilder().setWorld(to.world()).build())
                .handle((arrived, failure) -> {
                    if (failure != null) {
                        return Optional.of(
                                new Failure(player, Refusal.from(failure).getMessage()));
                    }
                    if (!player.equals(sender)) {
                        messenger.tell(
                                player,
                                SocialText.YOU_WERE_SENT,
                                "player",
                                sender,
                                "world",
                                to.world(),
                                "shard",
                                shard);
                    }
                    return Optional.empty();
                });
    }

    private static void report(Invocation invocation, Destination to, List<Optional<Failure>> outcomes) {
        List<Failure> failures = outcomes.stream().flatMap(Optional::stream).toList();
        failures.stream()
                .limit(FAILURES_NAMED)
                .forEach(failure ->
                        invocation.reply(SocialText.NOT_SENT, "player", failure.player(), "reason", failure.reason()));
        invocation.reply(
                SocialText.SENT,
                "count",
                outcomes.size() - failures.size(),
                "total",
                outcomes.size(),
                "world",
                to.world(),
                "shard",
                to.shard().name());
    }
}

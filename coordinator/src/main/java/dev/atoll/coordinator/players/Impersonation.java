package dev.atoll.coordinator.players;

import dev.atoll.common.Refusal;
import dev.atoll.common.link.Handlers;
import dev.atoll.coordinator.shards.LiveShard;
import dev.atoll.coordinator.shards.Shards;
import dev.atoll.v1.ChatSaid;
import dev.atoll.v1.EnchantResult;
import dev.atoll.v1.InvokeCommand;
import dev.atoll.v1.MenuClosed;
import dev.atoll.v1.Origin;
import dev.atoll.v1.PressMenuButton;
import dev.atoll.v1.RouteCommand;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** Keeps a shard from acting in the name of a player who is on another. */
public final class Impersonation {
    private final Players players;

    private Impersonation(Players players) {
        this.players = players;
    }

    /** A message that does something as a player, rather than to one, belongs in this list. */
    public static void forbid(Shards shards, Players players) {
        Impersonation guard = new Impersonation(players);
        Handlers<LiveShard> handlers = shards.handlers();
        handlers.vet(InvokeCommand.class, guard.actingAs(InvokeCommand::getPlayer));
        handlers.vet(PressMenuButton.class, guard.actingAs(PressMenuButton::getPlayer));
        handlers.vet(MenuClosed.class, guard.actingAs(MenuClosed::getPlayer));
        handlers.vet(ChatSaid.class, guard.actingAs(ChatSaid::getPlayer));
        handlers.vet(EnchantResult.class, guard.actingAs(EnchantResult::getPlayer));
        handlers.vet(RouteCommand.class, guard::routing);
    }

    private <M> BiConsumer<LiveShard, M> actingAs(Function<M, String> player) {
        return (shard, message) -> requireNotElsewhere(shard, player.apply(message));
    }

    private void routing(LiveShard shard, RouteCommand command) {
        if (command.getOrigin() == Origin.ORIGIN_CLI) {
            throw Refusal.refused("a shard cannot send a command in the name of the CLI");
        }
        if (command.getOrigin() == Origin.ORIGIN_PLAYER || command.getSender().getPlayer()) {
            requireNotElsewhere(shard, command.getSender().getName());
        }
    }

    /** One who is nowhere may have just left the shard, or be about to be reported by it. */
    private void requireNotElsewhere(LiveShard shard, String player) {
        if (players.find(player)
                .filter(found -> !found.getShard().equals(shard.name()))
                .isPresent()) {
            throw Refusal.refused(player + " is not on " + shard.name());
        }
    }
}

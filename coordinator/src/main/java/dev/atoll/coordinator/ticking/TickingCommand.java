package dev.atoll.coordinator.ticking;

import dev.atoll.common.Chunks;
import dev.atoll.common.Names;
import dev.atoll.common.Words;
import dev.atoll.common.loop.Futures;
import dev.atoll.coordinator.ingame.Invocation;
import dev.atoll.coordinator.ingame.PlayerCommands;
import dev.atoll.coordinator.players.Destinations;
import dev.atoll.coordinator.players.Players;
import dev.atoll.coordinator.shards.LiveShard;
import dev.atoll.v1.TickingArea;
import dev.atoll.v1.WorldState;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** {@code /ticking}. With no world given it acts on the sender's own. */
public final class TickingCommand {
    private final Players players;
    private final Destinations destinations;

    public TickingCommand(Players players, Destinations destinations) {
        this.players = players;
        this.destinations = destinations;
    }

    public void register(PlayerCommands commands) {
        commands.register(
                "ticking",
                "Keep part of any world loaded and ticking",
                PlayerCommands.Default.OPERATORS,
                List.of(
                        "list [world]",
                        "add <name> <x1:integer> <z1:integer> <x2:integer> <z2:integer> [world]",
                        "remove <name> [world]"),
                call -> switch (Names.key(call.word())) {
                    case "list" -> list(call);
                    case "add" -> add(call);
                    case "remove" -> remove(call);
                    default -> throw call.misused();
                });
    }

    private CompletableFuture<?> list(Invocation call) {
        Destinations.Destination at = world(call);
        LiveShard shard = at.shard();
        List<TickingArea> areas =
                shard.world(at.world()).map(WorldState::getTickingAreasList).orElse(List.of());
        call.reply(
                areas.isEmpty() ? TickingText.NONE : TickingText.HEADING,
                "world",
                at.world(),
                "shard",
                shard.name(),
                "used",
                shard.tickingChunks(),
                "budget",
                shard.profile().getMaxTickingChunks());
        for (TickingArea area : areas) {
            call.reply(
                    TickingText.ENTRY,
                    "area",
                    area.getName(),
                    "corners",
                    Areas.corners(area),
                    "chunks",
                    Words.count(Chunks.in(area), "chunk"));
        }
        return Futures.done();
    }

    private CompletableFuture<?> add(Invocation call) {
        TickingArea area = Areas.of(call.word(), call.integer(), call.integer(), call.integer(), call.integer());
        Destinations.Destination at = world(call);
        return TickingAreaService.hold(at, area)
                .thenRun(() -> call.reply(
                        TickingText.ADDED,
                        "area",
                        area.getName(),
                        "chunks",
                        Words.count(Chunks.in(area), "chunk"),
                        "world",
                        at.world(),
                        "shard",
                        at.shard().name()));
    }

    private CompletableFuture<?> remove(Invocation call) {
        String name = call.word();
        Destinations.Destination at = world(call);
        return TickingAreaService.release(at, name)
                .thenRun(() -> call.reply(
                        TickingText.REMOVED,
                        "area",
                        name,
                        "world",
                        at.world(),
                        "shard",
                        at.shard().name()));
    }

    private Destinations.Destination world(Invocation call) {
        String name = call.next()
                .or(() -> call.sender()
                        .map(player -> players.require(player).getState().getWorld()))
                .orElse(call.shard().profile().getDefaultWorld());
        return destinations.resolve(name, "", call.shard().name());
    }
}

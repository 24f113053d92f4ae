package dev.atoll.coordinator.selection;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static java.util.concurrent.CompletableFuture.failedFuture;

import dev.atoll.common.Refusal;
import dev.atoll.common.commands.CommandLine;
import dev.atoll.common.commands.Word;
import dev.atoll.common.loop.Futures;
import dev.atoll.common.selector.Candidate;
import dev.atoll.common.selector.PlayerIndex;
import dev.atoll.common.selector.Query;
import dev.atoll.common.selector.Selector;
import dev.atoll.common.selector.SelectorException;
import dev.atoll.common.selector.Sender;
import dev.atoll.common.selector.Topology;
import dev.atoll.common.selector.WorldId;
import dev.atoll.coordinator.ingame.Invocation;
import dev.atoll.coordinator.players.PlayerListener;
import dev.atoll.coordinator.players.Players;
import dev.atoll.coordinator.players.Transfers;
import dev.atoll.coordinator.shards.LiveShard;
import dev.atoll.coordinator.shards.Shards;
import dev.atoll.v1.GameMode;
import dev.atoll.v1.Player;
import dev.atoll.v1.SelectInWorld;
import dev.atoll.v1.WorldMatch;
import dev.atoll.v1.WorldMatches;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/**
 * Resolves names and selectors. A player whom Atoll is moving stays selectable, as last reported, while they are on no
 * shard; so wait for {@link Transfers#settled} before relying on where one is.
 */
public final class Selections implements PlayerListener {
    private static final Duration LIMIT = Duration.ofSeconds(15);

    /** A name, without its quotes, or a selector; and the text after it. */
    public record Split(String target, String rest) {}

    private final Shards shards;
    private final Players players;
    private final Transfers transfers;
    private final Topology topology;
    private final PlayerIndex index = new PlayerIndex();
    private final RandomGenerator random = new SplittableRandom();

    public Selections(Shards shards, Players players, Transfers transfers) {
        this.shards = shards;
        this.players = players;
        this.transfers = transfers;
        this.topology = new LiveTopology(shards);
        players.addListener(this);
    }

    /** Takes the target off the front of {@link Invocation#rest}. A selector may hold spaces, and is not one word. */
    public static Split split(String arguments) {
        Word target = CommandLine.firstTarget(arguments);
        return new Split(target.text(), arguments.substring(target.end()).strip());
    }

    /** The players that the sender means, in the selector's order. Refused if there are none. */
    public CompletableFuture<List<Player>> players(Invocation invocation, String nameOrSelector) {
        return Futures.attempt(() -> {
            if (!Selector.startsAt(nameOrSelector, 0)) {
                return completedFuture(List.of(require(nameOrSelector)));
            }
            return players(nameOrSelector, invocation.sender()).thenApply(found -> {
                if (found.isEmpty()) {
                    throw nobody(nameOrSelector);
                }
                return found;
            });
        });
    }

    /** The players that a selector picks for a player, or for the console. */
    public CompletableFuture<List<Player>> players(String selector, Optional<String> sender) {
        return refusing(() -> select(Selector.parse(selector), sender.map(this::require)))
                .thenApply(found -> found.stream()
                        .filter(Candidate::isPlayer)
                        .map(Candidate::player)
                        .toList());
    }

    /** Players and other entities. Complete at once unless the searched world's shard has to be asked. */
    public CompletableFuture<List<Candidate>> select(Selector selector, Optional<Player> sender) {
        return refusing(() -> {
            Query query = Query.of(selector, sender.map(Sender::of).orElse(Sender.console()), topology, random);
            Optional<WorldId> world = query.liveWorld();
            if (world.isEmpty()) {
                return completedFuture(index.select(query));
            }
            SelectInWorld.Builder ask = SelectInWorld.newBuilder()
                    .setSelector(selector.toString())
                    .setWorld(world.get().name());
            sender.ifPresent(ask::setSender);
            return shards.require(world.get().shard())
                    .peer()
                    .call(ask.build(), WorldMatches.class, LIMIT)
                    .thenApply(answer -> index.select(
                            query,
                            answer.getMatchesList().stream()
                                    .map(Selections::candidate)
                                    .toList()));
        });
    }

    public Optional<Player> find(String name) {
        return index.get(name);
    }

    public Player require(String name) {
        return find(name).orElseGet(() -> players.require(name));
    }

    public static Refusal nobody(String selector) {
        return Refusal.notFound("nobody matches " + selector);
    }

    @Override
    public void joined(Player player) {
        index.put(player);
    }

    @Override
    public void changed(Player before, Player after) {
        index.put(after);
    }

    @Override
    public void left(Player player) {
        String name = player.getState().getName();
        transfers.settled(name).thenRun(() -> {
            if (players.find(name).isEmpty()) {
                index.remove(name);
            }
        });
    }

    private static Candidate candidate(WorldMatch match) {
        // The shard has tested the hitbox, so its size no longer matters.
        return match.getEntityType().isEmpty()
                ? Candidate.of(match.getDetails())
                : Candidate.entity(match.getEntityId(), match.getEntityType(), 0, 0, match.getDetails());
    }

    private static <T> CompletableFuture<T> refusing(Supplier<CompletableFuture<T>> work) {
        try {
            return work.get();
        } catch (SelectorException e) {
            return failedFuture(e.toRefusal());
        } catch (Refusal refusal) {
            return failedFuture(refusal);
        }
    }

    private record LiveTopology(Shards shards) implements Topology {
        @Override
        public Collection<String> shardsWithWorld(String world) {
            return shards.all().stream()
                    .filter(shard -> shard.world(world)
                            .filter(found -> found.getName().equals(world))
                            .isPresent())
                    .map(LiveShard::name)
                    .toList();
        }

        @Override
        public GameMode defaultGameMode(String shard) {
            return shards.find(shard)
                    .map(live -> live.profile().getDefaultGameMode())
                    .orElse(GameMode.GAME_MODE_SURVIVAL);
        }
    }
}

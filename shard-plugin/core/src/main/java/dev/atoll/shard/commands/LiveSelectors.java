package dev.atoll.shard.commands;

import cn.nukkit.Player;
import cn.nukkit.Server;
import cn.nukkit.command.CommandSender;
import cn.nukkit.command.ConsoleCommandSender;
import cn.nukkit.entity.Entity;
import cn.nukkit.level.Level;
import cn.nukkit.level.Location;
import cn.nukkit.utils.Identifier;
import dev.atoll.common.selector.Candidate;
import dev.atoll.common.selector.Query;
import dev.atoll.common.selector.Selector;
import dev.atoll.common.selector.SelectorException;
import dev.atoll.common.selector.Sender;
import dev.atoll.common.selector.Topology;
import dev.atoll.common.selector.Variable;
import dev.atoll.common.selector.WorldId;
import dev.atoll.shard.engine.Conversions;
import dev.atoll.shard.players.Roster;
import dev.atoll.shard.report.PlayerStates;
import dev.atoll.v1.GameMode;
import dev.atoll.v1.Placement;
import dev.atoll.v1.SelectInWorld;
import dev.atoll.v1.WorldMatch;
import dev.atoll.v1.WorldMatches;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Answers selectors from the live state of this shard. */
final class LiveSelectors implements Topology {
    private final Server server;
    private final Roster roster;
    private final String shard;
    private final Function<Level, Optional<Placement>> placements;
    private final RandomGenerator random = new SplittableRandom();

    LiveSelectors(Server server, Roster roster, String shard, Function<Level, Optional<Placement>> placements) {
        this.server = server;
        this.roster = roster;
        this.shard = shard;
        this.placements = placements;
    }

    /** This shard's part of an answer that the coordinator is putting together. */
    WorldMatches answer(SelectInWorld question) {
        Level level = server.getLevelByName(question.getWorld());
        Sender sender = !question.hasSender()
                ? Sender.console()
                : roster.find(question.getSender().getState().getName())
                        .map(here -> Sender.of(candidate(here)))
                        .orElseGet(() -> Sender.of(question.getSender()));
        Query query = bind(Selector.parse(question.getSelector()), sender);
        WorldMatches.Builder matches = WorldMatches.newBuilder();
        if (level != null) {
            for (Candidate found : query.answerForWorld(candidates(query, level).keySet())) {
                WorldMatch.Builder match = matches.addMatchesBuilder().setDetails(found.player());
                if (!found.isPlayer()) {
                    match.setEntityType(found.type()).setEntityId(found.entityId());
                }
            }
        }
        return matches.build();
    }

    /** The answer as if this shard were the whole network, or, if {@code confined}, the sender's world were. */
    List<Entity> select(Selector selector, CommandSender sender, boolean confined) {
        Query query = bind(selector, standpoint(sender));
        Map<Candidate, Entity> among =
                candidates(query, confined ? sender.getLocation().getLevel() : null);
        Entity self = sender.asEntity();
        if (self != null && selector.variable() == Variable.SELF) {
            among.put(candidate(self), self);
        }
        return query.scan(among.keySet()).stream()
                .map(among::get)
                .filter(Objects::nonNull)
                .toList();
    }

    @Override
    public Collection<String> shardsWithWorld(String world) {
        return server.getLevelByName(world) == null ? List.of() : List.of(shard);
    }

    @Override
    public GameMode defaultGameMode(String anyShard) {
        return Conversions.mode(server.getDefaultGamemode());
    }

    private Query bind(Selector selector, Sender sender) {
        try {
            return Query.of(selector, sender, this, random);
        } catch (SelectorException e) {
            throw e.toRefusal();
        }
    }

    private Sender standpoint(CommandSender sender) {
        if (sender instanceof ConsoleCommandSender && !(sender instanceof RoutedConsole routed && routed.placed())) {
            return Sender.console();
        }
        Location at = sender.getLocation();
        Entity self = sender.asEntity();
        return (self == null ? Sender.console() : Sender.of(candidate(self)))
                .from(new WorldId(shard, at.getLevel().getFolderName()), Conversions.position(at));
    }

    /** The players, of one level or of all, and the searched world's other entities if they can match. */
    private Map<Candidate, Entity> candidates(Query query, @Nullable Level only) {
        Map<Candidate, Entity> candidates = new HashMap<>();
        for (Player player : roster.all()) {
            if (only == null || only.equals(player.getLevel())) {
                candidates.put(candidate(player), player);
            }
        }
        Level searched = query.liveWorld()
                .filter(world -> query.needsEntities())
                .map(world -> server.getLevelByName(world.name()))
                .orElse(null);
        if (searched != null && (only == null || only.equals(searched))) {
            for (Entity entity : searched.getEntities()) {
                if (!(entity instanceof Player) && !entity.isClosed()) {
                    candidates.put(candidate(entity), entity);
                }
            }
        }
        return candidates;
    }

    private Candidate candidate(Entity entity) {
        dev.atoll.v1.Player.Builder details = dev.atoll.v1.Player.newBuilder().setShard(shard);
        placements
                .apply(entity.getLevel())
                .ifPresent(placement -> details.setGame(placement.getSpec().getGame()));
        if (entity instanceof Player player) {
            return Candidate.of(details.setState(PlayerStates.of(player)).build());
        }
        return Candidate.entity(
                entity.getId(),
                typeOf(entity),
                entity.getWidth(),
                entity.getHeight(),
                details.setState(PlayerStates.ofEntity(entity)).build());
    }

    private static String typeOf(Entity entity) {
        // A plugin's figure has a player's network id, and on PowerNukkitX a custom entity has only its saved one.
        Identifier identifier = entity.getIdentifier();
        String type = identifier == null ? entity.getSaveId() : identifier.toString();
        return type == null || type.matches("(?i)(minecraft:)?(player)?") ? "nukkit:human" : type;
    }
}

package dev.atoll.shard.commands;

import cn.nukkit.Player;
import cn.nukkit.command.CommandSender;
import cn.nukkit.entity.Entity;
import cn.nukkit.level.Location;
import dev.atoll.common.commands.CommandLine;
import dev.atoll.shard.engine.Host;
import dev.atoll.shard.players.Roster;
import dev.atoll.v1.Authority;
import dev.atoll.v1.CommandGrammar;
import dev.atoll.v1.Origin;
import dev.atoll.v1.RunCommand;
import dev.atoll.v1.RunResult;
import dev.atoll.v1.SlotKind;
import dev.atoll.v1.Targets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs the commands that the coordinator routes to this shard. */
record CommandRunner(Host host, Roster roster, Grammars grammars, Dispatcher dispatcher) {
    RunResult run(RunCommand order) {
        RunResult.Builder result = RunResult.newBuilder();
        Map<Integer, Optional<List<Entity>>> given = new HashMap<>();
        for (Targets targets : order.getTargetsList()) {
            given.put(targets.getStart(), targets.getAsWritten() ? Optional.empty() : Optional.of(present(targets)));
        }
        Targets first = order.getTargetsCount() == 0 ? Targets.getDefaultInstance() : order.getTargets(0);
        first.getPlayersList().stream()
                .filter(name -> roster.find(name).isEmpty())
                .forEach(result::addAbsent);
        if (result.getAbsentCount() > 0
                && result.getAbsentCount() == first.getPlayersCount() + first.getEntitiesCount()) {
            return result.build();
        }
        Transcript transcript = new Transcript(
                host.server().getLanguage()::internalGet,
                line -> host.log().info("To " + order.getSender().getName() + ": " + line));
        List<Entity> recipients = present(first);
        Optional<Player> player =
                order.getSender().getPlayer() ? roster.find(order.getSender().getName()) : Optional.empty();
        boolean succeeded = false;
        if (player.isEmpty() && recipients.size() > 1 && hasPosition(order.getLine())) {
            // A sender who is not here stands where each target does, so coordinates are in that target's world.
            for (Entity each : recipients) {
                given.put(first.getStart(), Optional.of(List.of(each)));
                succeeded |= run(order, given, transcript, player, each);
            }
        } else {
            Entity place = player.isPresent() ? player.get() : recipients.isEmpty() ? null : recipients.get(0);
            succeeded = run(order, given, transcript, player, place);
        }
        return result.setSucceeded(succeeded).addAllOutput(transcript.close()).build();
    }

    private boolean run(
            RunCommand order,
            Map<Integer, Optional<List<Entity>>> given,
            Transcript transcript,
            Optional<Player> player,
            @Nullable Location place) {
        Authority authority = order.getSender();
        Function<Location, CommandSender> moved = at -> standIn(authority, transcript, player, at);
        CommandSender sender =
                player.isPresent() && inPerson(order) ? player.get() : standIn(authority, transcript, player, place);
        return dispatcher.run(new Dispatcher.Run(sender, order.getLine(), given, authority.getReach(), moved));
    }

    private CommandSender standIn(
            Authority authority, Transcript transcript, Optional<Player> player, @Nullable Location place) {
        if (authority.getConsole()) {
            return new RoutedConsole(transcript, place);
        }
        Location at = place == null ? host.server().getConsoleSender().getLocation() : place;
        return new RoutedSender(host.server(), authority, transcript, at, player.orElse(null));
    }

    /** For the CLI a stand-in gathers the output, unless the command is a plugin's, which may insist on a player. */
    private boolean inPerson(RunCommand order) {
        return order.getHome()
                && (order.getOrigin() == Origin.ORIGIN_PLAYER
                        || grammarOf(order.getLine())
                                .filter(grammar -> !grammar.getBuiltIn())
                                .isPresent());
    }

    private boolean hasPosition(String line) {
        return grammarOf(line)
                .map(grammar -> CommandLine.parse(line, grammar, word -> false))
                .filter(parsed -> parsed.has(SlotKind.SLOT_KIND_POSITION))
                .isPresent();
    }

    private Optional<CommandGrammar> grammarOf(String line) {
        return grammars.find(CommandLine.labelOf(line)).map(grammars::of);
    }

    private List<Entity> present(Targets targets) {
        List<Entity> present = new ArrayList<>();
        targets.getPlayersList().forEach(name -> roster.find(name).ifPresent(present::add));
        for (long id : targets.getEntitiesList()) {
            Optional.ofNullable(host.server().getLevelByName(targets.getWorld()))
                    .map(level -> level.getEntity(id))
                    .ifPresent(present::add);
        }
        return present;
    }
}

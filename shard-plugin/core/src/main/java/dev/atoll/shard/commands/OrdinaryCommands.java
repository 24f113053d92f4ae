package dev.atoll.shard.commands;

import cn.nukkit.Player;
import cn.nukkit.command.Command;
import cn.nukkit.command.CommandSender;
import cn.nukkit.command.ConsoleCommandSender;
import cn.nukkit.command.SimpleCommandMap;
import cn.nukkit.utils.TextFormat;
import dev.atoll.common.Names;
import dev.atoll.common.Refusal;
import dev.atoll.common.commands.CommandLine;
import dev.atoll.common.commands.Word;
import dev.atoll.common.selector.Selector;
import dev.atoll.shard.engine.Host;
import dev.atoll.shard.ingame.NameLists;
import dev.atoll.shard.ingame.TypedLines;
import dev.atoll.shard.players.Roster;
import dev.atoll.shard.players.Texts;
import dev.atoll.shard.report.Reporter;
import dev.atoll.v1.Reach;
import java.util.List;
import java.util.Map;

/** The commands that are routed just by typing them, when a target may be elsewhere. Otherwise they run here. */
final class OrdinaryCommands {
    private final Host host;
    private final Roster roster;
    private final Reporter reporter;
    private final Authorities authorities;
    private final Dispatcher dispatcher;
    private final Outbound outbound;
    private final TypedLines lines;

    OrdinaryCommands(
            Host host,
            Roster roster,
            Reporter reporter,
            Authorities authorities,
            Dispatcher dispatcher,
            Outbound outbound) {
        this.host = host;
        this.roster = roster;
        this.reporter = reporter;
        this.authorities = authorities;
        this.dispatcher = dispatcher;
        this.outbound = outbound;
        this.lines = new TypedLines(host);
    }

    /** Once every plugin has registered its commands. */
    void wrap(List<String> names, NameLists completions) {
        SimpleCommandMap map = host.server().getCommandMap();
        for (String name : names) {
            Command held = map.getCommand(Names.key(name));
            if (held == null) {
                host.log().warn("routed-commands lists /" + name + ", which this server does not have");
            } else if (!(held instanceof OrdinaryCommand)) {
                Command wrapper = new OrdinaryCommand(held, completions, this::use);
                wrapper.register(map);
                map.getCommands().replaceAll((label, command) -> command.equals(held) ? wrapper : command);
            }
        }
    }

    private boolean use(Command command, CommandSender sender, String label, String[] words) {
        if (!command.testPermissionSilent(sender)) {
            EngineCall.deny(sender);
            return false;
        }
        // Command blocks, NPCs and /execute belong to their world, and a routed command routes no further.
        if (dispatcher.running() || !(sender instanceof Player || sender instanceof ConsoleCommandSender)) {
            return new EngineCall(command, sender, sender, label, null).run(words);
        }
        String line = (label + " " + lines.arguments(sender, List.of(words))).strip();
        Reach reach = authorities.reach(sender, label);
        boolean needed = needsNetwork(command, line, reach);
        if (needed && outbound.linked()) {
            outbound.sendTyped(sender, line);
            return true;
        }
        boolean succeeded = dispatcher.run(new Dispatcher.Run(sender, line, Map.of(), reach, place -> sender));
        // Ahead of the command's output, so that whoever reads that and acts at once finds the change made.
        reporter.flush();
        if (needed) {
            Texts.tell(sender, TextFormat.YELLOW + "The network is out of reach, so only this shard was searched.");
        }
        return succeeded;
    }

    private boolean needsNetwork(Command command, String line, Reach reach) {
        List<Word> targets;
        try {
            // Any word of a command that declares nothing may name someone elsewhere.
            CommandLine parsed = CommandLine.parse(
                    line,
                    authorities.grammars().of(command),
                    word -> roster.find(word.text()).isPresent());
            boolean unsure = parsed.grammar().getOverloadsCount() == 0
                    && parsed.targets().isEmpty();
            targets = unsure ? parsed.words() : parsed.networkTargets();
        } catch (Refusal malformed) {
            // Running it says what is wrong.
            return false;
        }
        Reach least = targets.stream().anyMatch(Word::searches) ? Reach.REACH_SELECTORS : Reach.REACH_NAMES;
        return reach.getNumber() >= least.getNumber() && targets.stream().anyMatch(this::mayBeElsewhere);
    }

    private boolean mayBeElsewhere(Word target) {
        Selector selector = target.selector();
        // A selector also has to see what the commands that are still under way do.
        return selector == null ? roster.find(target.text()).isEmpty() : !selector.staysWithSender() || outbound.busy();
    }
}

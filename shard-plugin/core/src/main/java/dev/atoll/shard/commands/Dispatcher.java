package dev.atoll.shard.commands;

import cn.nukkit.command.Command;
import cn.nukkit.command.CommandSender;
import cn.nukkit.command.ExecutorCommandSender;
import cn.nukkit.entity.Entity;
import cn.nukkit.lang.TranslationContainer;
import cn.nukkit.level.Location;
import cn.nukkit.utils.TextFormat;
import dev.atoll.common.Refusal;
import dev.atoll.common.commands.CommandLine;
import dev.atoll.common.commands.Word;
import dev.atoll.shard.engine.Host;
import dev.atoll.shard.players.Roster;
import dev.atoll.shard.players.Texts;
import dev.atoll.shard.report.Reporter;
import dev.atoll.v1.Reach;
import dev.atoll.v1.SlotKind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Runs a command line on this shard, for targets that Atoll has chosen. The engine's selector code picks nobody. */
final class Dispatcher {
    /** A command that takes one name at a time is run once for each, all within one tick. */
    private static final int MAX_RUNS = 1000;

    private static final int MAX_DEPTH = 8;
    private static final String STEP = "atoll:run";

    /**
     * One line to run.
     *
     * @param given what the coordinator found for the word that starts at each index; absent where it is a name to be
     *     passed on as written. Other targets are resolved here.
     * @param reach below {@code REACH_SELECTORS}, selectors stay in the sender's world
     * @param moved the sender at another place, for {@code execute at}
     */
    record Run(
            CommandSender sender,
            String line,
            Map<Integer, Optional<List<Entity>>> given,
            Reach reach,
            Function<Location, CommandSender> moved) {}

    private static final class Frame {
        private final Run run;
        private String inner = "";
        private boolean innerSucceeded;

        Frame(Run run) {
            this.run = run;
        }
    }

    private final Host host;
    private final Roster roster;
    private final Reporter reporter;
    private final Grammars grammars;
    private final TargetArguments targets;
    private final Deque<Frame> frames = new ArrayDeque<>();
    private int runs;

    Dispatcher(Host host, Roster roster, Reporter reporter, Grammars grammars, LiveSelectors selectors) {
        this.host = host;
        this.roster = roster;
        this.reporter = reporter;
        this.grammars = grammars;
        this.targets = new TargetArguments(roster, reporter, selectors);
        host.server().getCommandMap().getCommands().put(STEP, new Step());
    }

    /** Whether this is called from within a command that is being run here. */
    boolean running() {
        return !frames.isEmpty();
    }

    /** Whether it succeeded for anyone. The sender has been told why not. */
    boolean run(Run run) {
        frames.push(new Frame(run));
        try {
            return dispatch(frames.element());
        } catch (Refusal refusal) {
            Texts.tell(run.sender(), TextFormat.RED + refusal.getMessage());
            return false;
        } catch (RuntimeException e) {
            host.log().error("/" + CommandLine.labelOf(run.line()) + " failed", e);
            run.sender().sendMessage(new TranslationContainer(TextFormat.RED + "%commands.generic.exception"));
            return false;
        } finally {
            frames.pop();
            if (frames.isEmpty()) {
                targets.clear();
                runs = 0;
            }
        }
    }

    private boolean dispatch(Frame frame) {
        Run run = frame.run;
        CommandSender sender = run.sender();
        String label = CommandLine.labelOf(run.line());
        Command command = grammars.find(label)
                .filter(found -> !(found instanceof Step))
                .orElseThrow(() -> Refusal.notFound("this shard has no command /" + label));
        if (!command.testPermissionSilent(sender)) {
            EngineCall.deny(sender);
            return false;
        }
        if (frames.size() > MAX_DEPTH) {
            throw Refusal.refused("commands are nested more than " + MAX_DEPTH + " deep");
        }
        CommandLine line = CommandLine.parse(
                run.line(),
                grammars.of(command),
                word -> run.given().isEmpty()
                        ? roster.find(word.text()).isPresent()
                        : run.given().containsKey(word.start()));
        List<List<String>> choices = new ArrayList<>();
        String message = null;
        for (Word word : line.words()) {
            if (word.kind() == SlotKind.SLOT_KIND_COMMAND) {
                frame.inner = CommandLine.bare(word.text());
                choices.add(List.of(STEP));
            } else if (word.kind() != SlotKind.SLOT_KIND_TEXT) {
                choices.add(word.isTarget() ? targets.of(run, line, word) : List.of(word.text()));
            } else if (command.hasParamTree()) {
                message = word.text();
                choices.add(List.of("..."));
            } else {
                Stream.of(word.text().split(" +")).forEach(piece -> choices.add(List.of(piece)));
            }
        }
        CommandSender reader = sender.isEntity() || line.targets().isEmpty()
                ? sender
                : new ExecutorCommandSender(sender, null, sender.getLocation());
        boolean succeeded =
                runAll(new EngineCall(command, line.nests() ? reader : sender, reader, label, message), choices);
        if (!line.grammar().getBuiltIn() || line.targets().isEmpty() || line.has(SlotKind.SLOT_KIND_NAME)) {
            reporter.suspectEveryone();
        }
        return frame.inner.isEmpty() ? succeeded : frame.innerSucceeded;
    }

    private boolean runAll(EngineCall call, List<List<String>> choices) {
        double count = choices.stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b);
        if (runs + count > MAX_RUNS) {
            throw Refusal.refused("the command would run more than " + MAX_RUNS + " times on one shard");
        }
        runs += (int) count;
        boolean succeeded = false;
        for (int number = 0; number < count; number++) {
            String[] arguments = new String[choices.size()];
            int rest = number;
            for (int i = arguments.length - 1; i >= 0; i--) {
                arguments[i] = choices.get(i).get(rest % choices.get(i).size());
                rest /= choices.get(i).size();
            }
            succeeded |= call.run(arguments);
        }
        return succeeded;
    }

    /** What {@code execute ... run} is given to run, so that the real command comes back here as it was written. */
    private final class Step extends Command {
        Step() {
            super(STEP);
        }

        @Override
        public boolean testPermissionSilent(CommandSender sender) {
            return false;
        }

        @Override
        public boolean execute(CommandSender executor, String label, String[] arguments) {
            Frame frame = frames.peek();
            if (frame == null || frame.inner.isEmpty()) {
                EngineCall.deny(executor);
                return false;
            }
            // An executor that is no entity has no name.
            Run outer = frame.run;
            CommandSender sender = executor.asEntity() == null ? outer.moved().apply(executor.getLocation()) : executor;
            frame.innerSucceeded |= run(new Run(sender, frame.inner, Map.of(), outer.reach(), outer.moved()));
            return true;
        }
    }
}

package dev.atoll.shard.commands;

import cn.nukkit.Player;
import cn.nukkit.command.CommandSender;
import cn.nukkit.entity.Entity;
import cn.nukkit.utils.TextFormat;
import dev.atoll.common.Refusal;
import dev.atoll.common.commands.CommandLine;
import dev.atoll.common.commands.Word;
import dev.atoll.common.selector.Selector;
import dev.atoll.shard.commands.Dispatcher.Run;
import dev.atoll.shard.players.Roster;
import dev.atoll.shard.players.Texts;
import dev.atoll.shard.report.Reporter;
import dev.atoll.v1.Reach;
import dev.atoll.v1.SlotKind;
import java.util.List;
import java.util.Optional;

/** Turns a line's targets into the arguments that make the engine act on exactly those whom Atoll has chosen. */
final class TargetArguments {
    private final Roster roster;
    private final Reporter reporter;
    private final LiveSelectors selectors;
    private final TargetTokens tokens = new TargetTokens();

    TargetArguments(Roster roster, Reporter reporter, LiveSelectors selectors) {
        this.roster = roster;
        this.reporter = reporter;
        this.selectors = selectors;
    }

    /** Once no command is running that could still use one. */
    void clear() {
        tokens.clear();
    }

    /** What the engine is handed for a target: one argument for them all, or one for each run. */
    List<String> of(Run run, CommandLine line, Word word) {
        boolean many = word.kind() == SlotKind.SLOT_KIND_TARGET;
        if (many && line.nests() && !run.given().containsKey(word.start())) {
            // It depends on who runs this link of the chain, and where.
            return List.of(tokens.forEntitySender(executor -> resolveInChain(run, word, executor)));
        }
        Optional<List<Entity>> targets = run.given().containsKey(word.start())
                ? run.given().get(word.start())
                : resolve(run, word, run.sender());
        if (targets.isEmpty()) {
            return List.of(word.text());
        }
        List<Entity> found = targets.get();
        if (found.isEmpty()) {
            throw Refusal.notFound("nobody on this shard matches " + word.text());
        }
        found.stream().filter(Player.class::isInstance).forEach(each -> reporter.suspect((Player) each));
        // A whole name beats any that it is the start of, and reads better than a token in a syntax error.
        boolean byName = !many || (found.size() == 1 && found.get(0) instanceof Player && !line.nests());
        if (!byName) {
            return List.of(tokens.forEntitySender(sender -> found));
        }
        return found.stream()
                .map(each -> each instanceof Player ? each.getName() : tokens.forAnySender(each))
                .toList();
    }

    /** Empty for a name that need not be of someone who is online, and is not. */
    private Optional<List<Entity>> resolve(Run run, Word word, CommandSender sender) {
        Selector selector = word.selector();
        if (selector != null) {
            return Optional.of(
                    selectors.select(selector, sender, run.reach().getNumber() < Reach.REACH_SELECTORS.getNumber()));
        }
        Optional<List<Entity>> named = roster.find(word.text()).map(List::of);
        return word.kind() == SlotKind.SLOT_KIND_NAME ? named : named.or(() -> Optional.of(List.of()));
    }

    private List<Entity> resolveInChain(Run run, Word word, CommandSender executor) {
        try {
            return resolve(run, word, executor).orElseThrow();
        } catch (Refusal refusal) {
            // The engine would replace the reason with one of its own.
            Texts.tell(run.sender(), TextFormat.RED + refusal.getMessage());
            return List.of();
        }
    }
}

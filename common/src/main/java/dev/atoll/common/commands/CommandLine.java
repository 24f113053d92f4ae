package dev.atoll.common.commands;

import dev.atoll.common.Names;
import dev.atoll.common.selector.SelectorException;
import dev.atoll.v1.CommandGrammar;
import dev.atoll.v1.SlotKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * A command line, with each argument's part in it. Coordinator and shard read a line alike, and refer to a word by
 * where it starts.
 *
 * @param complete whether the arguments fit one of the command's overloads
 */
public record CommandLine(String text, String label, CommandGrammar grammar, List<Word> words, boolean complete) {
    private static final Set<String> MOVES_EXECUTION = Set.of("as", "at");

    /** Without the optional slash and the spaces around it. Other methods take a line in this form. */
    public static String bare(String typed) {
        String line = typed.strip();
        return line.startsWith("/") ? line.substring(1).stripLeading() : line;
    }

    /** The command's name or alias, in lower case. */
    public static String labelOf(String line) {
        return Names.key(new Scanner(line).plain(0).text());
    }

    /** The first name or selector of some text. */
    public static Word firstTarget(String text) {
        return refusing(() -> new Scanner(text).target(0, SlotKind.SLOT_KIND_TARGET));
    }

    /**
     * Reads a line, and refuses it if a target is a malformed selector.
     *
     * @param namesPlayer asked only for a command that declares no parameters, whose target has to be guessed
     */
    public static CommandLine parse(String line, CommandGrammar grammar, Predicate<Word> namesPlayer) {
        return refusing(() -> read(line, grammar, namesPlayer));
    }

    public List<Word> targets() {
        return words.stream().filter(Word::isTarget).toList();
    }

    /**
     * The targets that are looked for on the whole network. In {@code /execute} that is only a leading {@code as} or
     * {@code at}: the others depend on who runs the rest, and where.
     */
    public List<Word> networkTargets() {
        if (!nests()) {
            return targets();
        }
        int first = MOVES_EXECUTION.contains(Names.key(words.get(0).text())) ? 1 : 0;
        return words.stream().skip(first).limit(1).filter(Word::isTarget).toList();
    }

    /** Whether it can go on to run another command. */
    public boolean nests() {
        return !words.isEmpty()
                && (has(SlotKind.SLOT_KIND_COMMAND)
                        || grammar.getOverloadsList().stream()
                                .flatMap(overload -> overload.getSlotsList().stream())
                                .anyMatch(slot -> slot.getKind() == SlotKind.SLOT_KIND_CHAIN));
    }

    public boolean has(SlotKind kind) {
        return words.stream().anyMatch(word -> word.kind() == kind);
    }

    private static CommandLine read(String line, CommandGrammar grammar, Predicate<Word> namesPlayer) {
        Scanner scanner = new Scanner(line);
        Word first = scanner.plain(0);
        String label = Names.key(first.text());
        if (grammar.getOverloadsCount() == 0) {
            return new CommandLine(line, label, grammar, guess(scanner, first.end(), namesPlayer), false);
        }
        OverloadMatcher.Fit fit = new OverloadMatcher(scanner, grammar.getOverloadsList()).best(first.end());
        if (fit.error() != null) {
            throw fit.error();
        }
        List<Word> words = new ArrayList<>(fit.words());
        // The engine may accept what no overload seemed to, and must not meet a selector then.
        for (int at = fit.end(); !scanner.endsAt(at); at = endOf(words)) {
            words.add(scanner.selectorAt(at) ? scanner.target(at, SlotKind.SLOT_KIND_NAME) : scanner.plain(at));
        }
        return new CommandLine(line, label, grammar, List.copyOf(words), fit.complete());
    }

    /** The target is the first player's name, or the first run of selectors. Whatever follows may be a message. */
    private static List<Word> guess(Scanner scanner, int from, Predicate<Word> namesPlayer) {
        List<Word> words = new ArrayList<>();
        boolean found = false;
        boolean afterSelector = false;
        for (int at = from; !scanner.endsAt(at); at = endOf(words)) {
            afterSelector = (!found || afterSelector) && scanner.selectorAt(at);
            Word word = afterSelector ? scanner.target(at, SlotKind.SLOT_KIND_NAME) : scanner.plain(at);
            words.add(!found && namesPlayer.test(word) ? word.as(SlotKind.SLOT_KIND_NAME) : word);
            found |= words.get(words.size() - 1).isTarget();
        }
        return List.copyOf(words);
    }

    private static int endOf(List<Word> words) {
        return words.get(words.size() - 1).end();
    }

    private static <T> T refusing(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (SelectorException e) {
            throw e.toRefusal();
        }
    }
}

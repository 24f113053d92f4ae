package dev.atoll.common.commands;

import dev.atoll.common.Names;
import dev.atoll.common.selector.SelectorException;
import dev.atoll.v1.Slot;
import dev.atoll.v1.SlotKind;
import dev.atoll.v1.SlotList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the overload that fits a line best. Whether its values make sense is for the engine to say. */
final class OverloadMatcher {
    private static final String DIGITS = "[-+]?(?:\\d++\\.?\\d*+|\\.\\d++)";
    private static final Pattern NUMBER = Pattern.compile("\\*|~|~?" + DIGITS);
    // The engines take ~~1~ for three coordinates.
    private static final Pattern COORDINATE = Pattern.compile("\\G(?:[~^](?:" + DIGITS + ")?|" + DIGITS + ")");
    private static final int AXES = 3;
    private static final Set<SlotKind> SPECIFIC =
            EnumSet.of(SlotKind.SLOT_KIND_CHOICE, SlotKind.SLOT_KIND_NUMBER, SlotKind.SLOT_KIND_POSITION);

    /** How far one overload got. Only one that is complete accounts for the whole line. */
    record Fit(
            List<Word> words,
            int end,
            boolean complete,
            @Nullable SelectorException error) {
        /** So that {@code tp 1 2 3 4} is a place and an angle, rather than a player named 1 and a place. */
        long specificity() {
            return words.stream().filter(word -> SPECIFIC.contains(word.kind())).count();
        }
    }

    private static final Comparator<Fit> BETTER = Comparator.comparing(Fit::complete)
            .thenComparingInt(Fit::end)
            .thenComparing(fit -> fit.error() != null)
            .thenComparingLong(Fit::specificity);

    private final Scanner scanner;
    private final List<SlotList> overloads;
    /** Several overloads can lead to the same link of a chain, which would otherwise take exponential time. */
    private final Map<Integer, Fit> known = new HashMap<>();

    OverloadMatcher(Scanner scanner, List<SlotList> overloads) {
        this.scanner = scanner;
        this.overloads = overloads;
    }

    Fit best(int from) {
        Fit best = known.get(from);
        if (best == null) {
            best = new Fit(List.of(), from, false, null);
            for (SlotList overload : overloads) {
                Fit fit = fit(overload, from);
                best = BETTER.compare(fit, best) > 0 ? fit : best;
            }
            known.put(from, best);
        }
        return best;
    }

    private Fit fit(SlotList overload, int from) {
        List<Word> words = new ArrayList<>();
        int at = from;
        for (Slot slot : overload.getSlotsList()) {
            if (scanner.endsAt(at)) {
                return new Fit(words, at, slot.getOptional(), null);
            }
            if (slot.getKind() == SlotKind.SLOT_KIND_CHAIN && at > from) {
                Fit link = best(at);
                words.addAll(link.words());
                return new Fit(words, link.end(), link.complete(), link.error());
            }
            List<Word> read;
            try {
                read = read(slot, at);
            } catch (SelectorException e) {
                return new Fit(words, at, false, e);
            }
            if (read.isEmpty()) {
                return new Fit(words, at, false, null);
            }
            words.addAll(read);
            at = read.get(read.size() - 1).end();
        }
        return new Fit(words, at, scanner.endsAt(at), null);
    }

    /** Empty if the line has something else there. */
    private List<Word> read(Slot slot, int at) {
        SlotKind kind = slot.getKind();
        return switch (kind) {
            case SLOT_KIND_TARGET, SLOT_KIND_NAME -> List.of(scanner.target(at, kind));
            case SLOT_KIND_TEXT, SLOT_KIND_COMMAND -> List.of(scanner.rest(at, kind));
            case SLOT_KIND_POSITION -> position(at);
            case SLOT_KIND_NUMBER -> wordIf(at, kind, NUMBER.asMatchPredicate());
            case SLOT_KIND_CHOICE ->
                wordIf(at, kind, text -> slot.getChoicesList().contains(Names.key(text)));
            default -> List.of(scanner.plain(at));
        };
    }

    private List<Word> wordIf(int at, SlotKind kind, Predicate<String> fits) {
        Word word = scanner.plain(at);
        return fits.test(word.text()) ? List.of(word.as(kind)) : List.of();
    }

    private List<Word> position(int from) {
        List<Word> words = new ArrayList<>();
        int coordinates = 0;
        int at = from;
        while (coordinates < AXES) {
            Word word = scanner.plain(at);
            List<MatchResult> found = COORDINATE.matcher(word.text()).results().toList();
            if (found.isEmpty()
                    || found.get(found.size() - 1).end() != word.text().length()) {
                return List.of();
            }
            coordinates += found.size();
            words.add(word.as(SlotKind.SLOT_KIND_POSITION));
            at = word.end();
        }
        return coordinates == AXES ? words : List.of();
    }
}

package dev.atoll.common.chat;

import dev.atoll.common.Refusal;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds listed words in any letter case, through formatting codes, accents, invisible characters and wide letters. */
public final class WordFilter {
    private static final String LETTER = "[\\p{L}\\p{N}]";
    private static final Pattern DISGUISES = Pattern.compile("[\\p{Cf}\\u0300-\\u036f]");

    private final Optional<Pattern> words;
    private final boolean block;

    /**
     * @param listed whole words or phrases; a {@code *} at either end stands for more letters
     * @param block whether a message that holds one is dropped rather than masked
     */
    public WordFilter(List<String> listed, boolean block) {
        String any = listed.stream().map(WordFilter::pattern).collect(Collectors.joining("|"));
        this.words = listed.isEmpty()
                ? Optional.empty()
                : Optional.of(Pattern.compile(
                        "(?<!" + LETTER + ")(?:" + any + ")(?!" + LETTER + ")",
                        Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE));
        this.block = block;
    }

    /** Returns the entry, or refuses one that cannot be listed. */
    public static String require(String entry) {
        String stem = stem(entry);
        if (stem.isEmpty() || stem.contains("*")) {
            throw Refusal.badInput("expected a word or phrase, with * only at its start or end, not '" + entry + "'");
        }
        return entry;
    }

    /** The message as it may be shown, which is unchanged if it holds no listed word. Empty if it is dropped. */
    public Optional<String> apply(String message) {
        Optional<Matcher> found =
                words.map(pattern -> pattern.matcher(undisguised(message))).filter(Matcher::find);
        if (found.isEmpty()) {
            return Optional.of(message);
        }
        return block
                ? Optional.empty()
                : Optional.of(
                        found.get().replaceAll(word -> "*".repeat(word.group().length())));
    }

    private static String pattern(String entry) {
        String phrase = Pattern.compile(" +")
                .splitAsStream(stem(require(entry)))
                .map(Pattern::quote)
                .collect(Collectors.joining(" +"));
        return (entry.startsWith("*") ? LETTER + "*" : "") + phrase + (entry.endsWith("*") ? LETTER + "*" : "");
    }

    private static String stem(String entry) {
        return undisguised(entry.replaceAll("^\\*|\\*$", ""));
    }

    private static String undisguised(String text) {
        String apart = Normalizer.normalize(PlainText.of(text), Normalizer.Form.NFKD);
        return Normalizer.normalize(DISGUISES.matcher(apart).replaceAll(""), Normalizer.Form.NFC);
    }
}

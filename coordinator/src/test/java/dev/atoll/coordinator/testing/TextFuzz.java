package dev.atoll.coordinator.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.atoll.common.Refusal;
import dev.atoll.v1.FailureCode;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.assertj.core.api.ThrowingConsumer;

/** Feeds a parser copies of a valid text with words dropped, repeated and swapped. A round's number is its seed. */
public final class TextFuzz {
    private static final Pattern WORD = Pattern.compile("[\\w.-]+|\\s+|.");
    private static final List<String> STRANGERS = List.of(
            "",
            "0",
            "-1",
            "0.5",
            "2147483648",
            "99999999999999999999",
            "1e999",
            "NaN",
            ".inf",
            "null",
            "true",
            "~",
            "[]",
            "{}",
            "[[1]]",
            "{\"a\": {}}",
            "\"\"",
            "''",
            "[",
            "]",
            "{",
            "}",
            "(",
            ")",
            ":",
            ",",
            "\"",
            "'",
            "\\",
            "\n",
            "\t",
            "\n---\n",
            "- ",
            "? ",
            "&a ",
            "*a",
            "!x ",
            "<<: ",
            "#",
            "%",
            "@",
            "..",
            "/",
            "\0",
            "é",
            "İ",
            "\uD83D\uDE00",
            "\"\\UFFFFFFFF\"",
            "x".repeat(300));

    private static final boolean THOROUGH =
            !System.getProperty("atoll.thorough", "false").equals("false");

    private TextFuzz() {}

    /**
     * The parser may accept a damaged text or refuse it as bad input, and must refuse some. A quarter of the rounds are
     * run, unless {@code -Datoll.thorough} is given.
     */
    public static void onlyRefuses(String valid, int allRounds, ThrowingConsumer<String> parser) {
        int rounds = THOROUGH ? allRounds : allRounds / 4;
        parser.accept(valid);
        List<String> words =
                WORD.matcher(valid).results().map(MatchResult::group).toList();
        int refused = 0;
        for (int seed = 0; seed < rounds; seed++) {
            String damaged = damage(words, new SplittableRandom(seed));
            try {
                parser.accept(damaged);
            } catch (Refusal e) {
                assertThat(e.code()).as("seed %d: %s", seed, e).isEqualTo(FailureCode.FAILURE_CODE_BAD_INPUT);
                refused++;
            } catch (RuntimeException | StackOverflowError e) {
                throw new AssertionError("seed " + seed + ":\n" + damaged, e);
            }
        }
        assertThat(refused).isGreaterThan(rounds / 50);
    }

    private static String damage(List<String> valid, SplittableRandom random) {
        List<String> words = new ArrayList<>(valid);
        for (int changes = 1 + random.nextInt(2); changes > 0; changes--) {
            int at = random.nextInt(words.size());
            // Mostly a key or a value, so that the text stays well formed and gets to the code behind the syntax.
            for (int tries = random.nextInt(6); tries > 0 && !words.get(at).matches("[\\w.-]+"); tries--) {
                at = random.nextInt(words.size());
            }
            List<String> from = random.nextInt(3) == 0 ? valid : STRANGERS;
            String other = from.get(random.nextInt(from.size()));
            words.set(at, random.nextInt(4) == 0 ? other + words.get(at) : other);
        }
        return String.join("", words);
    }
}

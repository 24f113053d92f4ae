package dev.atoll.testbed.faults;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.atoll.testbed.Checkout;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Times a recovery, from its making. No test asserts a time. Each is added to a report and, with
 * {@code -Datoll.faults.update}, written into its row of the manual's table.
 */
final class Stopwatch {
    private static final Path MANUAL = Checkout.root().resolve("docs/failures.md");
    private static final Path REPORT = Checkout.root().resolve("testbed/e2e/target/recovery-times.tsv");

    private final long start = System.nanoTime();

    /** {@code fault} and {@code until} are the first two cells of the row. */
    void record(String fault, String until) {
        String time = String.format(Locale.ROOT, "%.1f s", (System.nanoTime() - start) / 1e9);
        try {
            Files.writeString(REPORT, String.join("\t", fault, until, time) + "\n", CREATE, APPEND);
            String cells = "| " + fault + " | " + until + " | ";
            Matcher row = Pattern.compile(Pattern.quote(cells) + ".*").matcher(Files.readString(MANUAL));
            assertThat(row.find()).as("%s has the row %s", MANUAL, cells).isTrue();
            if (System.getProperty("atoll.faults.update") != null) {
                Files.writeString(MANUAL, row.replaceFirst(Matcher.quoteReplacement(cells + time + " |")));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

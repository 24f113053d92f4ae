package dev.atoll.coordinator.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.LongConsumer;

/** Shows how far an upload is: redrawn in place on a terminal, and a line for each fifth anywhere else. */
final class UploadBar implements LongConsumer {
    private static final int WIDTH = 30;

    private final PrintWriter err;
    private final long total;

    @SuppressWarnings("SystemConsoleNull") // JDK 22 to 24 have a console even in a pipe, which then gets the redraws.
    private final boolean redraws = System.console() != null;

    private long shown = -1;

    UploadBar(PrintWriter err, long total) {
        this.err = err;
        this.total = total;
    }

    static String size(long bytes) {
        return bytes < 1 << 20
                ? (bytes + 1023) / 1024 + " KiB"
                : String.format(Locale.ROOT, "%.1f MiB", bytes / (double) (1 << 20));
    }

    @Override
    public void accept(long sent) {
        int percent = (int) (100 * sent / Math.max(1, total));
        int step = redraws ? percent : percent / 20;
        if (step != shown) {
            shown = step;
            int filled = WIDTH * percent / 100;
            err.printf(
                    Locale.ROOT,
                    "[%s%s] %3d%% of %s%s",
                    "#".repeat(filled),
                    "-".repeat(WIDTH - filled),
                    percent,
                    size(total),
                    redraws && sent < total ? "\r" : System.lineSeparator());
            err.flush();
        }
    }
}

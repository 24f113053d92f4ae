package dev.atoll.coordinator.cli.top;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.atoll.coordinator.cli.support.Cells;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.utils.InfoCmp.Capability;
import org.jline.utils.NonBlockingReader;

/** The whole terminal, taken over until it is closed or the process is told to end. */
final class Screen implements AutoCloseable {
    /** What {@link #key} gives besides letters. */
    static final int NONE = NonBlockingReader.READ_EXPIRED;

    static final int END = NonBlockingReader.EOF;

    private static final int ESCAPE = 0x1b;
    private static final long SEQUENCE_MILLIS = 50;

    private final Terminal terminal;
    private final Thread restorer = new Thread(this::close, "atoll-screen");
    private List<String> shown = List.of();
    private boolean closed;

    Screen() throws IOException {
        terminal = TerminalBuilder.builder()
                .system(true)
                .dumb(false)
                .encoding(UTF_8)
                .graphemeCluster(false)
                .nativeSignals(false)
                .build();
        terminal.enterRawMode();
        terminal.puts(Capability.enter_ca_mode);
        terminal.puts(Capability.cursor_invisible);
        Runtime.getRuntime().addShutdownHook(restorer);
    }

    int height() {
        return Math.max(1, terminal.getRows());
    }

    synchronized void show(List<String> lines) {
        // The last column stays empty, since some terminals would wrap there.
        List<String> fitted = lines.stream()
                .limit(height())
                .map(line -> Cells.clip(line, terminal.getColumns() - 1))
                .toList();
        if (closed || fitted.equals(shown)) {
            return;
        }
        shown = fitted;
        for (int row = 0; row < fitted.size(); row++) {
            terminal.puts(Capability.cursor_address, row, 0);
            terminal.writer().print(fitted.get(row));
            terminal.puts(Capability.clr_eol);
        }
        terminal.puts(Capability.clr_eos);
        terminal.flush();
    }

    /** The arrows up and down come as {@code k} and {@code j}. */
    int key(Duration wait) throws IOException {
        NonBlockingReader keys = terminal.reader();
        int key = keys.read(wait.toMillis());
        if (key != ESCAPE || keys.read(SEQUENCE_MILLIS) < 0) {
            return key;
        }
        return switch (keys.read(SEQUENCE_MILLIS)) {
            case 'A' -> 'k';
            case 'B' -> 'j';
            default -> NONE;
        };
    }

    @Override
    public synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        try (terminal) {
            terminal.puts(Capability.cursor_normal);
            terminal.puts(Capability.exit_ca_mode);
            terminal.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

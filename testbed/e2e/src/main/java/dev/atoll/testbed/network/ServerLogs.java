package dev.atoll.testbed.network;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Follows the logs in a folder and picks out the errors. */
public final class ServerLogs {
    private static final Pattern ANSI = Pattern.compile("\\e\\[[0-9;?]*[A-Za-z]");
    private static final Pattern ERROR = Pattern.compile("\\b(ERROR|FATAL|SEVERE)\\b|^Exception in thread ");
    private static final Pattern TRACE =
            Pattern.compile("\\s+(at|\\.\\.\\.) .*|Caused by: .*|[\\w.$]+(Exception|Error).*");
    /** Nukkit-MOT logs this as fatal at every clean stop. */
    private static final String CLEAN_STOP = "The Watchdog thread has been interrupted";

    private final Path folder;
    private final Map<Path, Long> read = new HashMap<>();

    public ServerLogs(Path folder) {
        this.folder = folder;
    }

    /** The errors that were logged since the last call, each with the name of its log and its stack trace. */
    public List<String> newErrors() {
        List<String> errors = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path log : files.filter(file -> file.toString().endsWith(".log"))
                    .sorted()
                    .toList()) {
                errors.addAll(errorsIn(log, newLines(log)));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return errors;
    }

    private static List<String> errorsIn(Path log, List<String> lines) {
        List<String> errors = new ArrayList<>();
        boolean inError = false;
        for (String line : lines) {
            if (ERROR.matcher(line).find() && !line.contains(CLEAN_STOP)) {
                errors.add(log.getFileName() + ": " + line);
                inError = true;
            } else if (inError && TRACE.matcher(line).matches()) {
                errors.set(errors.size() - 1, errors.get(errors.size() - 1) + "\n" + line);
            } else {
                inError = false;
            }
        }
        return errors;
    }

    private List<String> newLines(Path log) throws IOException {
        long before = read.getOrDefault(log, 0L);
        long from = Files.size(log) < before ? 0 : before;
        try (InputStream in = Files.newInputStream(log)) {
            in.skipNBytes(from);
            byte[] bytes = in.readAllBytes();
            // A line that is still being written is left for the next call.
            int whole = bytes.length;
            while (whole > 0 && bytes[whole - 1] != '\n') {
                whole--;
            }
            read.put(log, from + whole);
            return ANSI.matcher(new String(bytes, 0, whole, UTF_8))
                    .replaceAll("")
                    .lines()
                    .toList();
        }
    }
}

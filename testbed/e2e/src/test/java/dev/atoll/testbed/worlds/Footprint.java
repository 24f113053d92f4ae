package dev.atoll.testbed.worlds;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** What a running server holds, after a full collection. Open files are counted through Linux's {@code /proc}. */
record Footprint(long threads, int openFiles, long heapBytes, long levels) {
    static Footprint of(ProcessHandle server) {
        String histogram = jcmd(server, "GC.class_histogram");
        return new Footprint(
                jcmd(server, "Thread.print")
                        .lines()
                        .filter(line -> line.startsWith("\""))
                        .count(),
                Path.of("/proc", Long.toString(server.pid()), "fd").toFile().list().length,
                number(histogram, "Total +\\d+ +(\\d+)"),
                number(histogram, "(\\d+) +\\d+ +cn\\.nukkit\\.level\\.Level\\s"));
    }

    private static long number(String text, String pattern) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> Long.parseLong(match.group(1)))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("jcmd printed: " + text));
    }

    private static String jcmd(ProcessHandle server, String command) {
        String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
        try (InputStream out = new ProcessBuilder(jcmd, Long.toString(server.pid()), command)
                .redirectErrorStream(true)
                .start()
                .getInputStream()) {
            return new String(out.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

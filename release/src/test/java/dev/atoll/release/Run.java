package dev.atoll.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What a program printed. */
record Run(int exit, String out, String err) {
    static final Path CHECKOUT = Path.of(System.getProperty("atoll.root"));

    static boolean installed(String program) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
    }

    /** No ATOLL_ variable of the caller's reaches it, as they may point at a network that matters. */
    static Run of(Path folder, Map<String, String> environment, String input, List<String> command) {
        try {
            Path streams = Files.createTempDirectory(Files.createDirectories(Path.of("target", "runs")), "");
            ProcessBuilder builder = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectInput(
                            Files.writeString(streams.resolve("in"), input).toFile())
                    .redirectOutput(streams.resolve("out").toFile())
                    .redirectError(streams.resolve("err").toFile());
            builder.environment().keySet().removeIf(name -> name.startsWith("ATOLL_"));
            builder.environment().putAll(environment);
            int exit = builder.start().onExit().join().exitValue();
            return new Run(exit, Files.readString(streams.resolve("out")), Files.readString(streams.resolve("err")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The standard output of a program that must have succeeded. */
    String result() {
        assertThat(exit).as(err).isZero();
        return out;
    }
}

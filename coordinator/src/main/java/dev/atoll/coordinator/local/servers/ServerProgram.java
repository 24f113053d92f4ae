package dev.atoll.coordinator.local.servers;

import dev.atoll.common.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.zip.ZipFile;

/** An engine, its jar, and the arguments that make {@code java} run it. */
public record ServerProgram(Engine engine, Path jar, List<String> arguments) {
    /** A jar that the operator gave as {@code option}, which must hold one of the expected engines. */
    public static ServerProgram ofJar(String option, Path jar, List<Engine> expected) throws IOException {
        requireJar(option, jar);
        String wanted = expected.stream().map(Engine::title).collect(Collectors.joining(" or "));
        Engine engine = Engine.inside(jar)
                .orElseThrow(() -> Refusal.badInput(option + " " + jar + " is not a " + wanted + " server"));
        if (!expected.contains(engine)) {
            throw Refusal.badInput(option + " " + jar + " is " + engine.title() + ", not " + wanted);
        }
        return new ServerProgram(engine, jar, List.of("-jar", jar.toString()));
    }

    static void requireJar(String option, Path jar) {
        if (!Files.isRegularFile(jar)) {
            throw Refusal.badInput(option + " " + jar + (Files.exists(jar) ? " is not a file" : ": no such file"));
        }
        try {
            new ZipFile(jar.toFile()).close();
        } catch (IOException e) {
            throw Refusal.badInput(option + " " + jar + " is not a readable jar (" + e.getMessage() + ")");
        }
    }
}

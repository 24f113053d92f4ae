package dev.atoll.testbed.bench.real;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Copies folders. */
final class Copies {
    private Copies() {}

    /** Without the file by which Atoll would know it for one of its own. */
    static void world(Path from, Path to) throws IOException {
        tree(from, to, file -> !file.toString().startsWith("atoll-"));
    }

    /** {@code wanted} gets each file's path within the folder. */
    static void tree(Path from, Path to, Predicate<Path> wanted) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.filter(Files::isRegularFile)
                    .map(from::relativize)
                    .filter(wanted)
                    .toList()) {
                Files.createDirectories(to.resolve(file).getParent());
                Files.copy(from.resolve(file), to.resolve(file));
            }
        }
    }
}

package dev.atoll.coordinator.games;

import dev.atoll.common.Names;
import dev.atoll.common.Refusal;
import dev.atoll.common.config.TextFile;
import dev.atoll.v1.GameFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Finds the game files that an operator names. */
public final class GameFiles {
    private GameFiles() {}

    /** A folder stands for the YAML files directly in it, other than hidden ones. */
    public static List<GameFile> at(List<Path> paths) {
        return paths.stream()
                .flatMap(path -> Files.isDirectory(path) ? inside(path).stream() : Stream.of(path))
                .map(Path::normalize)
                .distinct()
                .map(file -> GameFile.newBuilder()
                        .setSource(file.toString())
                        .setText(TextFile.read(file))
                        .build())
                .toList();
    }

    private static List<Path> inside(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            List<Path> files = entries.filter(Files::isRegularFile)
                    .filter(file -> Names.key(file.getFileName().toString()).matches("[^.].*\\.ya?ml"))
                    .sorted()
                    .toList();
            if (files.isEmpty()) {
                throw Refusal.badInput(folder + ": holds no .yml or .yaml file");
            }
            return files;
        } catch (IOException e) {
            throw Refusal.badInput(folder + ": cannot be read: " + e);
        }
    }
}

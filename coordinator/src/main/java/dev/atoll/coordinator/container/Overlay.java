package dev.atoll.coordinator.container;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;

/** Lays the files of an image, or of the operator, over a server's folder. */
final class Overlay {
    private static final String WORLDS = "worlds";

    private Overlay() {}

    /**
     * Jars are linked, so that one that is taken away is gone at the next start. Other files are copied, as the
     * engines write to their settings. A world is copied only if the server has none of that name.
     */
    static void apply(Path source, Path server) throws IOException {
        for (Path entry : entries(source)) {
            Path target = server.resolve(entry.getFileName());
            if (entry.endsWith(WORLDS)) {
                addWorlds(entry, target);
            } else {
                lay(entry, target);
            }
        }
    }

    static void removeDeadLinks(Path folder) throws IOException {
        for (Path entry : entries(folder)) {
            if (Files.isSymbolicLink(entry) && Files.notExists(entry)) {
                Files.delete(entry);
            }
        }
    }

    static void link(Path source, Path target) throws IOException {
        Files.deleteIfExists(target);
        Files.createSymbolicLink(target, source);
    }

    /** Empty if there is no such folder. Leaves out the folders in which Kubernetes keeps a volume's versions. */
    static List<Path> entries(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> !entry.getFileName().toString().startsWith(".."))
                    .toList();
        }
    }

    private static void addWorlds(Path source, Path worlds) throws IOException {
        for (Path world : entries(source)) {
            Path target = Files.createDirectories(worlds).resolve(world.getFileName());
            if (Files.notExists(target, LinkOption.NOFOLLOW_LINKS)) {
                // Beside the worlds, since an engine would load half a world that it found among them.
                Path draft = worlds.resolveSibling("incoming-" + world.getFileName());
                lay(world, draft);
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            }
        }
    }

    private static void lay(Path source, Path target) throws IOException {
        if (Files.isDirectory(source)) {
            Files.createDirectories(target);
            for (Path entry : entries(source)) {
                lay(entry, target.resolve(entry.getFileName()));
            }
        } else if (source.toString().endsWith(".jar")) {
            link(source, target);
        } else {
            // As a stream, or the copy of a read-only file would be read-only too.
            try (var bytes = Files.newInputStream(source)) {
                Files.copy(bytes, target, StandardCopyOption.REPLACE_EXISTING);
            }
        }
    }
}

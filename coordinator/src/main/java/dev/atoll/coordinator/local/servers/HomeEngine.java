package dev.atoll.coordinator.local.servers;

import dev.atoll.common.Refusal;
import dev.atoll.common.config.TextFile;
import dev.atoll.coordinator.local.files.PrivateFiles;
import dev.atoll.coordinator.local.process.Layout;
import dev.atoll.coordinator.local.process.Role;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Keeps a home to one engine, because neither can read the worlds of the other. */
final class HomeEngine {
    private HomeEngine() {}

    /** A home whose shards never got as far as a world may still change its engine. */
    static void claim(Layout layout, Engine engine) throws IOException {
        Path file = layout.root().resolve("engine");
        String before = Files.exists(file) ? TextFile.read(file).strip() : engine.id();
        if (!before.equals(engine.id()) && hasWorlds(layout)) {
            String way = before.equals(Engine.NUKKIT_MOT.id())
                    ? "with --engine mot or its --shard-jar"
                    : "without --engine mot or a Nukkit-MOT --shard-jar";
            throw Refusal.refused(layout.root() + " holds the worlds of " + before + ", which " + engine.id()
                    + " cannot read: start it " + way + ", or set ATOLL_HOME to another folder");
        }
        PrivateFiles.write(file, engine.id() + "\n");
    }

    private static boolean hasWorlds(Layout layout) {
        for (int number = 1; Files.isDirectory(layout.folder(Role.SHARD.numbered(number))); number++) {
            String[] worlds = layout.folder(Role.SHARD.numbered(number))
                    .resolve("worlds")
                    .toFile()
                    .list();
            if (worlds != null && worlds.length > 0) {
                return true;
            }
        }
        return false;
    }
}

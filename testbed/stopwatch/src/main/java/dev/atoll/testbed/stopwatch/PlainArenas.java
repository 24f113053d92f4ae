package dev.atoll.testbed.stopwatch;

import cn.nukkit.Server;
import cn.nukkit.level.Level;
import cn.nukkit.plugin.Plugin;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Arenas as a single-server minigame plugin makes them: a folder is copied and loaded, all on the game thread. */
final class PlainArenas {
    private final Plugin plugin;
    private final List<Level> loaded = new ArrayList<>();
    private int made;

    PlainArenas(Plugin plugin) {
        this.plugin = plugin;
    }

    /** Copies the plugin's {@code arena} folder, and loads it and the nine chunks around a spawn, as Atoll does. */
    void load(int spawnX, int spawnZ) {
        Server server = plugin.getServer();
        String name = "plain-" + ++made;
        Path source = plugin.getDataFolder().toPath().resolve("arena");
        Path target = Path.of(server.getDataPath(), "worlds", name);
        try (Stream<Path> files = Files.walk(source)) {
            for (Path file : files.toList()) {
                Files.copy(file, target.resolve(source.relativize(file).toString()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (!server.loadLevel(name)) {
            throw new IllegalStateException("the engine could not load " + name);
        }
        Level level = server.getLevelByName(name);
        loaded.add(level);
        for (int i = 0; i < 9; i++) {
            if (!level.getChunk((spawnX >> 4) + i / 3 - 1, (spawnZ >> 4) + i % 3 - 1, true)
                    .isGenerated()) {
                throw new IllegalStateException(name + " lacks a chunk of the arena");
            }
        }
    }

    /** The folders stay: the benchmark's whole home is thrown away. */
    void unload() {
        loaded.forEach(level -> plugin.getServer().unloadLevel(level, true));
        loaded.clear();
    }
}

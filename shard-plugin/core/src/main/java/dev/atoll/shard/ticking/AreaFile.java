package dev.atoll.shard.ticking;

import com.google.protobuf.Empty;
import dev.atoll.common.Refusal;
import dev.atoll.common.files.WholeFiles;
import dev.atoll.shard.engine.Disk;
import dev.atoll.v1.SavedAreas;
import dev.atoll.v1.SavedWorldAreas;
import dev.atoll.v1.TickingArea;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;

/** The areas of the worlds that outlive a restart. They are kept in the plugin's folder, not in the worlds'. */
final class AreaFile {
    private static final int FORMAT = 1;

    private final Path file;
    private final Disk disk;
    private final Map<String, SavedWorldAreas> worlds = new TreeMap<>();

    /** Reads the file, so it is made while the server starts. */
    AreaFile(Path file, Disk disk) {
        this.file = file;
        this.disk = disk;
        if (!Files.exists(file)) {
            return;
        }
        try {
            SavedAreas saved = SavedAreas.parseFrom(Files.readAllBytes(file));
            if (saved.getFormat() != FORMAT) {
                throw Refusal.refused(
                        file + " has format " + saved.getFormat() + ", but this release reads format " + FORMAT);
            }
            saved.getWorldsList().forEach(world -> worlds.put(world.getWorld(), world));
        } catch (IOException e) {
            throw Refusal.failed(file + " cannot be read (" + e.getMessage()
                    + "); restore it, or delete it to drop the ticking areas");
        }
    }

    Optional<List<TickingArea>> areasOf(String world, String placementId) {
        return Optional.ofNullable(worlds.get(world))
                .filter(saved -> saved.getPlacementId().equals(placementId))
                .map(SavedWorldAreas::getAreasList);
    }

    CompletableFuture<Empty> save(String world, String placementId, Collection<TickingArea> areas) {
        worlds.put(
                world,
                SavedWorldAreas.newBuilder()
                        .setWorld(world)
                        .setPlacementId(placementId)
                        .addAllAreas(areas)
                        .build());
        byte[] bytes = SavedAreas.newBuilder()
                .setFormat(FORMAT)
                .addAllWorlds(worlds.values())
                .build()
                .toByteArray();
        return disk.run("save the ticking areas", () -> WholeFiles.write(file, bytes));
    }
}

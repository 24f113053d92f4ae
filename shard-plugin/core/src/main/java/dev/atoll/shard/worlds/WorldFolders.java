package dev.atoll.shard.worlds;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import com.google.protobuf.InvalidProtocolBufferException;
import dev.atoll.common.Names;
import dev.atoll.common.Refusal;
import dev.atoll.v1.Placement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * The folders of placed worlds. Every method blocks. A folder appears and disappears by one rename, marker and all, so
 * a crash never leaves one that cannot be told from an operator's own.
 */
public final class WorldFolders {
    private static final String MARKER = "atoll-placement.bin";
    /** Beside the marker of a lasting world until it is ready, so that half of one is not kept after a crash. */
    private static final String UNFINISHED = "atoll-unfinished";
    /** Folders on their way in or out. They stay beside the worlds, because a rename cannot cross file systems. */
    private static final String SCRATCH = ".atoll-";
    /** Kept free for the worlds that are already running. An engine that cannot open a level does not recover well. */
    private static final long RESERVE_BYTES = 32 << 20;

    private final Path worlds;

    public WorldFolders(Path worlds) {
        this.worlds = worlds;
    }

    /** Makes the world's folder, with whatever {@code contents} puts into it. */
    void create(Placement placement, Contents contents) throws IOException {
        Path folder = worlds.resolve(Names.require("world", placement.getWorld()));
        if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
            throw Refusal.refused("it already has a folder named " + placement.getWorld());
        }
        requireRoom();
        Path scratch = Files.createDirectories(scratch());
        try {
            contents.writeTo(scratch);
            Files.write(scratch.resolve(MARKER), placement.toByteArray());
            if (placement.getSpec().getLasting()) {
                Files.createFile(scratch.resolve(UNFINISHED));
            }
            requireRoom();
            Files.move(scratch, folder);
        } finally {
            erase(scratch);
        }
    }

    /** Lets a lasting world outlive this run. */
    void finish(String world) throws IOException {
        Files.deleteIfExists(worlds.resolve(world).resolve(UNFINISHED));
    }

    /** What a new folder starts with. */
    @FunctionalInterface
    interface Contents {
        void writeTo(Path folder) throws IOException;
    }

    /** Does nothing unless the folder was made for this very placement. */
    void delete(String world, String placementId) throws IOException {
        Path folder = worlds.resolve(Names.require("world", world));
        if (markerIn(folder)
                .filter(marker -> marker.getId().equals(placementId))
                .isPresent()) {
            erase(Files.move(folder, scratch()));
        }
    }

    /** Deletes what an earlier run left behind, and returns the lasting worlds, which it keeps. */
    List<Placement> sweep() throws IOException {
        List<Path> folders;
        try (Stream<Path> listing = Files.list(Files.createDirectories(worlds))) {
            folders = listing.toList();
        }
        List<Placement> lasting = new ArrayList<>();
        for (Path folder : folders) {
            Optional<Placement> marker = markerIn(folder);
            if (folder.getFileName().toString().startsWith(SCRATCH)) {
                erase(folder);
            } else if (marker.isPresent()
                    && marker.get().getSpec().getLasting()
                    && !Files.exists(folder.resolve(UNFINISHED))) {
                lasting.add(marker.get());
            } else if (marker.isPresent()) {
                delete(marker.get().getWorld(), marker.get().getId());
            }
        }
        return lasting;
    }

    /** An operator's copy of a placed world has the marker too, but under another name, and is theirs. */
    private static Optional<Placement> markerIn(Path folder) throws IOException {
        if (Files.isSymbolicLink(folder) || !Files.isRegularFile(folder.resolve(MARKER))) {
            return Optional.empty();
        }
        try {
            return Optional.of(Placement.parseFrom(Files.readAllBytes(folder.resolve(MARKER))))
                    .filter(marker ->
                            marker.getWorld().equals(folder.getFileName().toString()));
        } catch (InvalidProtocolBufferException damaged) {
            return Optional.empty();
        }
    }

    private void requireRoom() throws IOException {
        long free = Files.createDirectories(worlds).toFile().getUsableSpace();
        // A file system that does not know its size reports no space either.
        if (free < RESERVE_BYTES && worlds.toFile().getTotalSpace() > 0) {
            throw Refusal.refused("its disk is full (" + (free >> 20) + " MiB free)");
        }
    }

    private Path scratch() {
        return worlds.resolve(SCRATCH + UUID.randomUUID());
    }

    private static void erase(Path folder) throws IOException {
        if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
            MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
        }
    }
}

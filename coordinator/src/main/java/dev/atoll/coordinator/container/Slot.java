package dev.atoll.coordinator.container;

import dev.atoll.common.Refusal;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;

/**
 * A server's name and its folder, locked against other containers. Replicas that share a volume and an environment
 * each take the first free number, and so get distinct names, and their worlds back when they are made anew.
 */
record Slot(String name, Path folder, FileChannel lock) implements AutoCloseable {
    private static final String HOLDER = "container";

    static Slot named(Path data, String name) throws IOException {
        return take(data, name)
                .orElseThrow(() -> Refusal.refused(
                        "another container runs " + name + " in " + data + ": give each its own ATOLL_NAME, or none"));
    }

    /** A container that restarts takes the slot that it had, since a rollout waits for that name. */
    static Slot numbered(Path data, String prefix, String container) throws IOException {
        Optional<Slot> slot = Optional.empty();
        for (int number = 1; slot.isEmpty() && Files.isDirectory(data.resolve(prefix + "-" + number)); number++) {
            Path holder = data.resolve(prefix + "-" + number).resolve(HOLDER);
            if (Files.exists(holder) && Files.readString(holder).equals(container)) {
                slot = take(data, prefix + "-" + number);
            }
        }
        for (int number = 1; slot.isEmpty(); number++) {
            slot = take(data, prefix + "-" + number);
        }
        Files.writeString(slot.get().folder().resolve(HOLDER), container);
        return slot.get();
    }

    private static Optional<Slot> take(Path data, String name) throws IOException {
        Path folder = Files.createDirectories(data.resolve(name));
        FileChannel lock =
                FileChannel.open(folder.resolve("container.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        boolean taken;
        try {
            taken = lock.tryLock() != null;
        } catch (OverlappingFileLockException heldByThisProcess) {
            taken = false;
        }
        if (!taken) {
            lock.close();
        }
        return taken ? Optional.of(new Slot(name, folder, lock)) : Optional.empty();
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}

package dev.atoll.coordinator.local.process;

import dev.atoll.coordinator.cli.support.Home;
import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Optional;

/** Where each process of a local network keeps its files. */
public record Layout(Home home) {
    public Path root() {
        return home.root();
    }

    public Path folder(String name) {
        return root().resolve(name);
    }

    public Path log(String name) {
        return root().resolve("logs").resolve(name + ".log");
    }

    public Path run() {
        return root().resolve("run");
    }

    /** The log, ready to be appended to. One that has grown large is first set aside, in place of the last such. */
    public File openLog(String name) throws IOException {
        Path log = log(name);
        Files.createDirectories(log.getParent());
        if (Files.exists(log) && Files.size(log) > 10 << 20) {
            Files.move(log, log.resolveSibling(name + ".log.1"), StandardCopyOption.REPLACE_EXISTING);
        }
        return log.toFile();
    }

    /** Empty while a supervisor holds the lock. The system releases it however its holder ends. */
    public Optional<FileChannel> tryLock() throws IOException {
        FileChannel file =
                FileChannel.open(root().resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (file.tryLock() == null) {
            file.close();
            return Optional.empty();
        }
        return Optional.of(file);
    }
}

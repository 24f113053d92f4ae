package dev.atoll.coordinator.container;

import dev.atoll.common.Names;
import dev.atoll.common.files.WholeFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;

/** The verdict that the image's {@code atoll-health} script reads, which is cheaper than a JVM for each probe. */
record Health(Level level, String reason) {
    enum Level {
        READY,
        LIVE,
        HUNG
    }

    /** With the time, so that the script sees when whoever writes this has stopped. */
    void write(Path scratch) throws IOException {
        String line = Instant.now().getEpochSecond() + " " + Names.key(level.name()) + " " + reason + "\n";
        WholeFiles.replace(
                scratch.resolve("health"), scratch.resolve("health.new"), draft -> Files.writeString(draft, line));
    }
}

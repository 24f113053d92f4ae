package dev.atoll.common.lifecycle;

import dev.atoll.common.files.WholeFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Holds {@code status}, which the plugin writes, and {@code drain}, which whoever wants it to stop creates. */
public record LifecycleFolder(Path path) {
    /** Names the folder to a plugin. Without it a plugin writes nothing. */
    public static final String VARIABLE = "ATOLL_LIFECYCLE_DIR";

    private static final String STATUS = "status";
    private static final String DRAIN = "drain";

    /** Removes what was said by, and to, an earlier process. */
    public void reset() throws IOException {
        Files.createDirectories(path);
        Files.deleteIfExists(path.resolve(STATUS));
        Files.deleteIfExists(path.resolve(DRAIN));
    }

    /** Empty until the plugin has run. */
    public Optional<Pulse> pulse() {
        try {
            return Pulse.parse(Files.readString(path.resolve(STATUS)));
        } catch (IOException absent) {
            return Optional.empty();
        }
    }

    public void askToDrain() throws IOException {
        Files.writeString(path.resolve(DRAIN), "");
    }

    boolean askedToDrain() {
        return Files.exists(path.resolve(DRAIN));
    }

    void write(Pulse pulse) throws IOException {
        WholeFiles.replace(
                path.resolve(STATUS), path.resolve(STATUS + ".new"), draft -> Files.writeString(draft, pulse.line()));
    }
}

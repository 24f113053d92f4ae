package dev.atoll.shard.registry;

import static java.util.Objects.requireNonNull;

import dev.atoll.common.files.WholeFiles;
import dev.atoll.common.registry.PackFiles;
import dev.atoll.common.registry.Revisions;
import dev.atoll.v1.Revision;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The revision that this shard last fetched, on its disk. Every method blocks. */
final class RevisionCache {
    private final Path file;
    private final PackFiles packs;

    RevisionCache(Path folder) {
        file = folder.resolve("revision.pb");
        packs = new PackFiles(folder.resolve("packs"));
    }

    Path folder() {
        return requireNonNull(file.getParent());
    }

    PackFiles packs() {
        return packs;
    }

    Optional<Revision> read() throws IOException {
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        Revision revision = Revision.parseFrom(Files.readAllBytes(file));
        if (!Revisions.digest(revision).equals(revision.getDigest())) {
            throw new IOException("its content does not match its digest");
        }
        return Optional.of(revision);
    }

    /** Replaces the cached revision in one step. Its packs must have been fetched first. */
    void write(Revision revision) throws IOException {
        Files.createDirectories(folder());
        WholeFiles.write(file, revision.toByteArray());
        packs.keepOnly(Revisions.packs(revision));
    }
}

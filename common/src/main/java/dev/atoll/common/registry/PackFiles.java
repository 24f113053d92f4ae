package dev.atoll.common.registry;

import dev.atoll.common.blobs.BlobChunks;
import dev.atoll.common.blobs.BlobClient;
import dev.atoll.v1.ResourcePack;
import io.grpc.Channel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A folder of downloaded resource packs, each named by its hash. Every method blocks. */
public record PackFiles(Path folder) {
    /** The pack's file, if it is there and whole. */
    public Optional<Path> find(ResourcePack pack) throws IOException {
        Path file = fileOf(pack);
        return Files.isRegularFile(file) && BlobClient.describe(file).equals(pack.getBlob())
                ? Optional.of(file)
                : Optional.empty();
    }

    /** Downloads it, unless it is there. Fails as {@link BlobClient} does. */
    public Path fetch(Channel coordinator, ResourcePack pack) throws IOException {
        Path file = fileOf(pack);
        if (find(pack).isEmpty()) {
            Files.createDirectories(folder);
            new BlobClient(coordinator).download(pack.getBlob(), file);
        }
        return file;
    }

    /** Deletes every other pack, and what broken downloads left. */
    public void keepOnly(Collection<ResourcePack> packs) throws IOException {
        if (!Files.isDirectory(folder)) {
            return;
        }
        Set<Path> kept = packs.stream().map(this::fileOf).collect(Collectors.toSet());
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                if (!kept.contains(file) && file.getFileName().toString().matches("[0-9a-f-]+\\.(mcpack|partial)")) {
                    Files.deleteIfExists(file);
                }
            }
        }
    }

    private Path fileOf(ResourcePack pack) {
        return folder.resolve(BlobChunks.require(pack.getBlob()).getSha256() + ".mcpack");
    }
}

package dev.atoll.shard.templates;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import com.google.protobuf.Empty;
import dev.atoll.common.Refusal;
import dev.atoll.common.blobs.BlobChunks;
import dev.atoll.common.blobs.BlobClient;
import dev.atoll.common.loop.Futures;
import dev.atoll.common.maps.ArchiveLimits;
import dev.atoll.common.maps.TemplatePackage;
import dev.atoll.shard.engine.Disk;
import dev.atoll.v1.Blob;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Packages on this shard's disk, by hash. Past its bound it drops those that were used longest ago, but never one that
 * is being read. Confined to the game thread.
 */
public final class TemplateCache {
    private static final String SUFFIX = ".zip";

    /** Where packages come from. */
    @FunctionalInterface
    public interface Source {
        /** Called on the game thread. The chore that it returns is run on the thread for transfers. */
        Disk.Chore download(Blob blob, Path target);
    }

    private static final class Entry {
        private final long size;
        private CompletableFuture<Empty> present = Futures.done();
        private int readers;

        Entry(long size) {
            this.size = size;
        }

        boolean isPresent() {
            return present.isDone() && !present.isCompletedExceptionally();
        }
    }

    private final Path folder;
    private final long maxBytes;
    private final Disk transfers;
    private final Source source;
    private final Consumer<List<String>> changed;
    /** Least recently used first. */
    private final Map<String, Entry> entries = new LinkedHashMap<>(16, 0.75f, true);

    /** Reads the folder, and so is made while the server starts. {@code changed} is told {@link #hashes}. */
    public TemplateCache(Path folder, long maxBytes, Disk transfers, Source source, Consumer<List<String>> changed) {
        this.folder = folder;
        this.maxBytes = maxBytes;
        this.transfers = transfers;
        this.source = source;
        this.changed = changed;
        try (Stream<Path> files = Files.list(Files.createDirectories(folder))) {
            for (Path file : files.sorted(
                            Comparator.comparingLong(path -> path.toFile().lastModified()))
                    .toList()) {
                String hash = MoreFiles.getNameWithoutExtension(file);
                if (BlobChunks.isHash(hash) && file.equals(fileOf(hash))) {
                    entries.put(hash, new Entry(Files.size(file)));
                } else {
                    MoreFiles.deleteRecursively(file, RecursiveDeleteOption.ALLOW_INSECURE);
                }
            }
        } catch (IOException e) {
            throw Refusal.failed("could not read the template cache: " + e);
        }
        evict();
    }

    public List<String> hashes() {
        return entries.entrySet().stream()
                .filter(entry -> entry.getValue().isPresent())
                .map(Map.Entry::getKey)
                .toList();
    }

    /** A name for a file or folder in passing. Whatever a crash leaves under it goes at the next start. */
    public Path scratch() {
        return folder.resolve(UUID.randomUUID() + ".partial");
    }

    /** As {@link TemplatePackage#unpack}, for a reader: it fails unless the file is the package asked for. */
    public static void unpack(Blob blob, Path file, Path target) {
        if (!TemplatePackage.unpack(file, target, ArchiveLimits.DEFAULT)
                .sha256()
                .equals(blob.getSha256())) {
            throw Refusal.failed("its cached copy of the template does not match its hash");
        }
    }

    /**
     * Hands the package's file to a reader, after fetching it if need be. If the reader fails, the file is checked,
     * fetched again if it is damaged or gone, and handed over once more.
     */
    public <T> CompletableFuture<T> read(Blob blob, Function<Path, CompletableFuture<T>> reader) {
        Path file = fileOf(BlobChunks.require(blob).getSha256());
        boolean known = entries.containsKey(blob.getSha256());
        Entry entry = entries.computeIfAbsent(blob.getSha256(), hash -> new Entry(blob.getSize()));
        entry.readers++;
        CompletableFuture<Empty> first = known ? entry.present : restore(entry, blob, file);
        return first.thenCompose(present -> Futures.attempt(() -> reader.apply(file))
                        .exceptionallyCompose(
                                failure -> (entry.present == first ? restore(entry, blob, file) : entry.present)
                                        .thenCompose(restored -> reader.apply(file))))
                .whenComplete((value, failure) -> release(blob.getSha256(), entry));
    }

    private CompletableFuture<Empty> restore(Entry entry, Blob blob, Path file) {
        entry.present = Futures.attempt(() -> {
            Disk.Chore download = source.download(blob, file);
            return transfers.run("fetch the template", () -> {
                if (!Files.isRegularFile(file) || !BlobClient.describe(file).equals(blob)) {
                    Files.createDirectories(folder);
                    download.run();
                }
            });
        });
        entry.present.thenRun(() -> changed.accept(hashes()));
        return entry.present;
    }

    private void release(String hash, Entry entry) {
        if (--entry.readers > 0) {
            return;
        }
        if (!entry.isPresent()) {
            entries.remove(hash);
            discard(hash);
            changed.accept(hashes());
            return;
        }
        // So that the order of use survives a restart.
        transfers.get(
                "touch a cached template", () -> fileOf(hash).toFile().setLastModified(System.currentTimeMillis()));
        if (evict()) {
            changed.accept(hashes());
        }
    }

    private boolean evict() {
        int before = entries.size();
        long total = entries.values().stream().mapToLong(entry -> entry.size).sum();
        for (var oldestFirst = entries.entrySet().iterator(); total > maxBytes && oldestFirst.hasNext(); ) {
            Map.Entry<String, Entry> entry = oldestFirst.next();
            if (entry.getValue().readers == 0) {
                total -= entry.getValue().size;
                discard(entry.getKey());
                oldestFirst.remove();
            }
        }
        return entries.size() < before;
    }

    /** On the thread that fetches, so that it never overtakes a later fetch of the same package. */
    private void discard(String hash) {
        transfers.run("delete a cached template", () -> Files.deleteIfExists(fileOf(hash)));
    }

    private Path fileOf(String hash) {
        return folder.resolve(hash + SUFFIX);
    }
}

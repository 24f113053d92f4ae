package dev.atoll.shard.templates;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import dev.atoll.common.Refusal;
import dev.atoll.common.blobs.BlobClient;
import dev.atoll.common.link.Channels;
import dev.atoll.common.maps.Content;
import dev.atoll.common.maps.Structure;
import dev.atoll.common.maps.TemplatePackage;
import dev.atoll.shard.engine.Disk;
import dev.atoll.shard.engine.Host;
import dev.atoll.v1.Blob;
import dev.atoll.v1.CachedTemplates;
import dev.atoll.v1.ReportCachedTemplates;
import dev.atoll.v1.TemplateContent;
import io.grpc.Channel;
import io.grpc.StatusRuntimeException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/** This shard's side of templates: it fetches and caches them, says which it has, and uploads new ones. */
public final class TemplateSupply implements AutoCloseable {
    /** About 32 MiB. */
    private static final int BLUEPRINT_BLOCKS_KEPT = 4 << 20;

    private final Host host;
    /** Apart from the shard's disk thread, so that a long transfer does not hold up worlds that need none. */
    private final Disk transfers;

    private final TemplateCache cache;
    private final Cache<String, Blueprint> blueprints = CacheBuilder.newBuilder()
            .concurrencyLevel(1)
            .maximumWeight(BLUEPRINT_BLOCKS_KEPT)
            .<String, Blueprint>weigher((hash, blueprint) -> blueprint.blockCount() + 1000)
            .build();

    public TemplateSupply(Host host, long cacheBytes) {
        this.host = host;
        transfers = new Disk(host.loop(), host.log());
        cache = new TemplateCache(
                host.dataFolder().resolve("template-cache"), cacheBytes, transfers, this::download, this::report);
        host.link().onNotice(ReportCachedTemplates.class, ask -> report(cache.hashes()));
    }

    /** See {@link TemplateCache#read}. */
    public <T> CompletableFuture<T> read(Blob blob, Function<Path, CompletableFuture<T>> reader) {
        return cache.read(blob, reader);
    }

    /** Those that were used lately are kept in memory, and come at once. */
    public CompletableFuture<Blueprint> blueprint(Blob blob) {
        return cache.read(
                blob,
                file -> Optional.ofNullable(blueprints.getIfPresent(blob.getSha256()))
                        .map(CompletableFuture::completedFuture)
                        .orElseGet(() -> transfers.get("read the structure", () -> draw(blob, file))));
    }

    /** Runs {@code packing}, which writes a package to the file that it is given, and uploads that. */
    public CompletableFuture<TemplateContent> upload(Function<Path, TemplatePackage> packing, Runnable packed) {
        Path file = cache.scratch();
        return transfers
                .get("pack the world", () -> packing.apply(file).content())
                .whenComplete((content, failure) -> packed.run())
                .thenCompose(content -> {
                    Disk.Chore send = transfer(client -> client.upload(file, content.getBlob(), sent -> {}));
                    return transfers.run("upload the world", send).thenApply(sent -> content);
                })
                .whenComplete(
                        (content, failure) -> transfers.run("delete a package", () -> Files.deleteIfExists(file)));
    }

    @Override
    public void close() {
        transfers.close();
    }

    /** A burst asks many times before the first answer, and finds it in memory when its turn comes. */
    private Blueprint draw(Blob blob, Path file) throws IOException {
        Blueprint blueprint = blueprints.getIfPresent(blob.getSha256());
        if (blueprint == null) {
            Path folder = Files.createDirectories(cache.scratch());
            try {
                TemplateCache.unpack(blob, file, folder);
                blueprint = Blueprint.of(Structure.read(Content.of(folder.resolve(TemplatePackage.STRUCTURE_FILE))));
                blueprints.put(blob.getSha256(), blueprint);
            } finally {
                MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
            }
        }
        return blueprint;
    }

    private Disk.Chore download(Blob blob, Path target) {
        return transfer(client -> client.download(blob, target));
    }

    private interface Transfer {
        void run(BlobClient client) throws IOException;
    }

    private Disk.Chore transfer(Transfer transfer) {
        Optional<Channel> channel = host.link().channel();
        return () -> {
            try {
                transfer.run(
                        new BlobClient(channel.orElseThrow(() -> Refusal.lost("it lost its link to the coordinator"))));
            } catch (StatusRuntimeException e) {
                throw Refusal.failed("the transfer of the template failed: " + Channels.describe(e.getStatus()));
            }
        };
    }

    private void report(List<String> hashes) {
        host.link()
                .coordinator()
                .notice(CachedTemplates.newBuilder().addAllSha256(hashes).build());
    }
}

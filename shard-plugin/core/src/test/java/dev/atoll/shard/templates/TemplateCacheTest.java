package dev.atoll.shard.templates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.hash.Hashing;
import dev.atoll.common.Refusal;
import dev.atoll.common.loop.Futures;
import dev.atoll.shard.engine.Disk;
import dev.atoll.v1.Blob;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TemplateCacheTest {
    private final ExecutorService game = Executors.newSingleThreadExecutor();
    private final Disk transfers = new Disk(game, null);
    private final Map<Blob, String> coordinator = new ConcurrentHashMap<>();
    private final List<String> downloads = new CopyOnWriteArrayList<>();

    @TempDir
    Path folder;

    @AfterEach
    void stop() {
        transfers.close();
        game.shutdownNow();
    }

    @Test
    void theLeastRecentlyUsedGoesWhenTheBoundIsPassed() {
        TemplateCache cache = cache(8);

        List.of("aaaa", "bbbb", "aaaa", "cccc", "aaaa", "bbbb")
                .forEach(content -> read(cache, content).join());

        assertThat(downloads).containsExactly("aaaa", "bbbb", "cccc", "bbbb");
        assertThat(files()).hasSize(2);
    }

    @Test
    void aPackageLargerThanTheBoundIsUsedAndThenDropped() {
        assertThat(read(cache(2), "aaaa").join()).isEqualTo("aaaa");

        assertThat(files()).isEmpty();
    }

    @Test
    void aBurstFetchesOnceAndRepairsOnce() throws IOException {
        TemplateCache cache = cache(8);
        burst(cache);
        Files.writeString(folder.resolve(files()[0]), "rot");

        assertThat(burst(cache)).containsOnly("aaaa");
        assertThat(downloads).containsExactly("aaaa", "aaaa");
    }

    @Test
    void aRestartKeepsPackagesAndClearsWhatWasInPassing() throws IOException {
        TemplateCache before = cache(8);
        read(before, "aaaa").join();
        Files.createDirectory(before.scratch());

        read(cache(8), "aaaa").join();

        assertThat(downloads).hasSize(1);
        assertThat(files()).hasSize(1);
    }

    @Test
    void aFailedFetchIsNotRemembered() {
        TemplateCache cache = cache(8);
        Blob blob = blob("aaaa");
        coordinator.clear();
        assertThatThrownBy(
                        CompletableFuture.supplyAsync(() -> cache.read(blob, CompletableFuture::completedFuture), game)
                                .join()::join)
                .hasMessageContaining("no such blob");

        assertThat(read(cache, "aaaa").join()).isEqualTo("aaaa");
    }

    private TemplateCache cache(long maxBytes) {
        TemplateCache.Source source = (blob, target) -> () -> {
            String content =
                    Optional.ofNullable(coordinator.get(blob)).orElseThrow(() -> Refusal.notFound("no such blob"));
            downloads.add(content);
            Files.writeString(target, content);
        };
        return new TemplateCache(folder, maxBytes, transfers, source, hashes -> {});
    }

    private List<String> burst(TemplateCache cache) {
        return Futures.all(Stream.generate(() -> read(cache, "aaaa")).limit(10).toList())
                .join();
    }

    private CompletableFuture<String> read(TemplateCache cache, String content) {
        Blob blob = blob(content);
        Function<Path, CompletableFuture<String>> reader = file -> transfers.get(
                "read",
                () -> Optional.of(Files.readString(file))
                        .filter(content::equals)
                        .orElseThrow());
        return CompletableFuture.supplyAsync(() -> cache.read(blob, reader), game)
                .thenCompose(read -> read);
    }

    private Blob blob(String content) {
        Blob blob = Blob.newBuilder()
                .setSha256(Hashing.sha256()
                        .hashString(content, StandardCharsets.UTF_8)
                        .toString())
                .setSize(content.length())
                .build();
        coordinator.putIfAbsent(blob, content);
        return blob;
    }

    /** Once the cache's own chores are done. */
    private String[] files() {
        return transfers.get("list", () -> folder.toFile().list()).join();
    }
}

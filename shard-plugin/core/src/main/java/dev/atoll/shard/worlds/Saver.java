package dev.atoll.shard.worlds;

import cn.nukkit.level.Level;
import cn.nukkit.level.format.FullChunk;
import com.google.protobuf.Empty;
import dev.atoll.shard.engine.Host;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Writes a level's changes to its files, a chunk a slice. */
record Saver(Host host, Pacer pacer) {
    CompletableFuture<Empty> save(Level level) {
        List<CompletableFuture<?>> writes = new ArrayList<>();
        List<FullChunk> chunks = List.copyOf(level.getChunks().values());
        return pacer.forEach(chunks, chunk -> {
                    // Writes finish in order, so there must be one to wait for. Entities do not mark their chunks.
                    boolean due = writes.isEmpty()
                            || chunk.hasChanged()
                            || !chunk.getBlockEntities().isEmpty()
                            || !chunk.getEntities().isEmpty();
                    if (due && chunk.getProvider() != null && chunk.isGenerated()) {
                        chunk.setChanged();
                        writes.add(host.engine().worlds().save(chunk.getProvider(), chunk));
                    }
                })
                .thenCompose(queued -> pacer.heavy(() -> level.save(true)))
                .thenCompose(saved -> CompletableFuture.allOf(writes.toArray(new CompletableFuture<?>[0]))
                        .whenCompleteAsync((written, failure) -> {}, host.loop())
                        .thenApply(written -> saved));
    }
}

package dev.atoll.shard.worlds;

import cn.nukkit.Player;
import cn.nukkit.level.Level;
import com.google.protobuf.Empty;
import dev.atoll.common.Refusal;
import dev.atoll.common.loop.Futures;
import dev.atoll.shard.engine.Host;
import dev.atoll.shard.players.Landings;
import dev.atoll.shard.worlds.Pacer.Progress;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;

/** Empties and unloads a level whose folder is about to be deleted. */
final class Unloader {
    /** A task that failed stays in the engine's queue, so the wait needs an end. */
    private static final Duration GENERATION_LIMIT = Duration.ofSeconds(15);

    private final Host host;
    private final Pacer pacer;
    private final Landings landings;
    private final Generation generation;
    private final Compaction compaction;

    Unloader(Host host, Pacer pacer, Landings landings) {
        this.host = host;
        this.pacer = pacer;
        this.landings = landings;
        this.generation = new Generation(host.log());
        this.compaction = new Compaction(host.log());
    }

    CompletableFuture<Empty> unload(Level level) {
        evacuate(level);
        generation.halt(level);
        Instant end = host.loop().now().plus(GENERATION_LIMIT);
        BooleanSupplier busy = () -> level.getProvider() != null
                && (generation.inFlight(level) || host.engine().worlds().decorating(level))
                && host.loop().now().isBefore(end);
        CompletableFuture<Empty> quiet = busy.getAsBoolean()
                ? pacer.inSlices(() -> busy.getAsBoolean() ? Progress.WAITING : Progress.DONE)
                : Futures.done();
        return quiet.thenCompose(done -> pacer.heavy(() -> unloadNow(level)));
    }

    void unloadNow(Level level) {
        if (level.getProvider() != null) {
            evacuate(level);
            // Closing a level writes every changed chunk, on the game thread, even with saving off.
            level.setAutoSave(false);
            level.getChunks().values().forEach(chunk -> chunk.setChanged(false));
            compaction.release(level);
            host.server().unloadLevel(level, true);
        }
        generation.release(level);
    }

    private void evacuate(Level level) {
        if (level.equals(host.server().getDefaultLevel())) {
            throw Refusal.refused(level.getFolderName() + " has become the shard's default world");
        }
        for (Player player : List.copyOf(level.getPlayers().values())) {
            try {
                landings.landAtHome(player);
            } catch (Refusal stuck) {
                player.close("", "The world that you were in has been removed.");
            }
        }
    }
}

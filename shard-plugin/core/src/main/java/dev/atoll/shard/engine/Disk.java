package dev.atoll.shard.engine;

import com.google.protobuf.Empty;
import dev.atoll.common.Log;
import dev.atoll.common.Refusal;
import dev.atoll.common.loop.Futures;
import dev.atoll.common.loop.ThreadLoop;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Supplier;

/** The thread for files, so that the game thread never waits for them. Work is done in the order given. */
public final class Disk implements AutoCloseable {
    private static final Duration STOP_LIMIT = Duration.ofSeconds(30);

    /** Work that has no result. */
    @FunctionalInterface
    public interface Chore {
        void run() throws IOException;
    }

    /** Work that has one. */
    @FunctionalInterface
    public interface Errand<T> {
        T run() throws IOException;
    }

    private final ThreadLoop thread;
    private final Executor game;

    public Disk(Executor game, Log log) {
        this.game = game;
        this.thread = new ThreadLoop("atoll-disk", fault -> log.error("A task on the disk thread failed", fault));
    }

    /** Completes on the game thread. {@code what} finishes the sentence "could not ...". */
    public <T> CompletableFuture<T> get(String what, Errand<T> work) {
        Supplier<T> attempt = () -> {
            try {
                return work.run();
            } catch (IOException e) {
                throw Refusal.failed("could not " + what + ": " + e);
            }
        };
        CompletableFuture<T> result = new CompletableFuture<>();
        CompletableFuture<T> done = CompletableFuture.supplyAsync(attempt, thread);
        done.whenComplete((value, failure) -> game.execute(() -> Futures.relay(done, result)));
        return result;
    }

    public CompletableFuture<Empty> run(String what, Chore work) {
        return get(what, () -> {
            work.run();
            return Empty.getDefaultInstance();
        });
    }

    /** Waits for the work that was already given. */
    @Override
    public void close() {
        thread.closeAndWait(STOP_LIMIT);
    }
}

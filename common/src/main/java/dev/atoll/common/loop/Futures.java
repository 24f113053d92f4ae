package dev.atoll.common.loop;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static java.util.concurrent.CompletableFuture.failedFuture;

import com.google.protobuf.Empty;
import dev.atoll.common.Refusal;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** What {@link CompletableFuture} lacks. */
public final class Futures {
    private Futures() {}

    /** A step that has nothing to do. */
    public static CompletableFuture<Empty> done() {
        return completedFuture(Empty.getDefaultInstance());
    }

    /** Runs the step, and turns what it throws into a failed future. */
    public static <T> CompletableFuture<T> attempt(Supplier<CompletableFuture<T>> step) {
        try {
            return step.get();
        } catch (RuntimeException | LinkageError e) {
            return failedFuture(e);
        }
    }

    /** Completes {@code target} as {@code source} completes. */
    public static <T> void relay(CompletableFuture<? extends T> source, CompletableFuture<T> target) {
        source.whenComplete((value, failure) -> {
            if (failure == null) {
                target.complete(value);
            } else {
                target.completeExceptionally(failure);
            }
        });
    }

    /** The results in the order of the futures, once all have completed. Fails if any of them does. */
    public static <T> CompletableFuture<List<T>> all(List<CompletableFuture<T>> futures) {
        return CompletableFuture.allOf(futures.toArray(new CompletableFuture<?>[0]))
                .thenApply(done -> futures.stream().map(CompletableFuture::join).toList());
    }

    /** Calls back only if the future fails. */
    public static void onFailure(CompletableFuture<?> future, Consumer<Refusal> callback) {
        future.whenComplete((value, failure) -> {
            if (failure != null) {
                callback.accept(Refusal.from(failure));
            }
        });
    }
}

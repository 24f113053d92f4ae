package dev.atoll.common.loop;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/**
 * Changes that read and then write, each started only once the one before it has ended, however that ended. For one
 * thread.
 */
public final class Turns {
    private final Map<String, CompletableFuture<?>> lastInLine = new HashMap<>();

    public <T> CompletableFuture<T> take(Supplier<CompletableFuture<T>> change) {
        return take("", change);
    }

    /** Waits only for the changes to the same subject. */
    public <T> CompletableFuture<T> take(String subject, Supplier<CompletableFuture<T>> change) {
        CompletableFuture<T> outcome = lastInLine
                .getOrDefault(subject, Futures.done())
                .handle((earlier, failure) -> subject)
                .thenCompose(turn -> change.get());
        lastInLine.put(subject, outcome);
        return outcome.whenComplete((result, failure) -> lastInLine.remove(subject, outcome));
    }

    public boolean idle() {
        return lastInLine.isEmpty();
    }
}

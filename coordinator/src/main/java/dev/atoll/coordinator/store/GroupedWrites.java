package dev.atoll.coordinator.store;

import com.google.protobuf.Empty;
import dev.atoll.common.loop.Futures;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/**
 * Sends changes to a store in order, and several in one write when they come faster than it answers. Those that share a
 * write succeed or fail together.
 */
public final class GroupedWrites {
    /** Up to this many writes are under way before a change waits for company. */
    private static final int UNDER_WAY = 4;

    private static final int MAX_GROUP = 200;

    private final Store store;
    private final List<Change> waiting = new ArrayList<>();
    private final List<CompletableFuture<Empty>> callers = new ArrayList<>();
    private int underWay;

    public GroupedWrites(Store store) {
        this.store = store;
    }

    /** A later write that goes straight to the store may overtake this one, unless {@link #flush} comes first. */
    public CompletableFuture<Empty> write(Change change) {
        // A future for each, as the callers of a shared one would be told last to first.
        CompletableFuture<Empty> own = new CompletableFuture<>();
        waiting.add(change);
        callers.add(own);
        if (underWay < UNDER_WAY || waiting.size() == MAX_GROUP) {
            flush();
        }
        return own;
    }

    /** Sends whatever waits. */
    public void flush() {
        if (waiting.isEmpty()) {
            return;
        }
        List<Change> group = List.copyOf(waiting);
        List<CompletableFuture<Empty>> told = List.copyOf(callers);
        waiting.clear();
        callers.clear();
        underWay++;
        CompletableFuture<Empty> write = Futures.attempt(() -> store.write(group));
        write.whenComplete((done, failure) -> {
            underWay--;
            flush();
            told.forEach(caller -> Futures.relay(write, caller));
        });
    }
}

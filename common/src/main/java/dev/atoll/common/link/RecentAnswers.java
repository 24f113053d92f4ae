package dev.atoll.common.link;

import dev.atoll.common.loop.Futures;
import dev.atoll.common.loop.Loop;
import java.time.Duration;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** Remembers what requests were answered with, so that a retry gets the first answer and does no work. */
public final class RecentAnswers<T> {
    /** Longer than any caller waits. */
    private static final Duration KEPT = Duration.ofMinutes(5);

    private record Answer<T>(long askedSecond, CompletableFuture<T> future) {}

    private final Loop loop;
    private final int capacity;
    private final Map<String, Answer<T>> answers = new LinkedHashMap<>();

    public RecentAnswers(Loop loop, int capacity) {
        this.loop = loop;
        this.capacity = capacity;
    }

    public CompletableFuture<T> once(String id, Supplier<CompletableFuture<T>> work) {
        Answer<T> known = answers.get(id);
        if (known != null) {
            return known.future();
        }
        long now = loop.now().getEpochSecond();
        Iterator<Answer<T>> oldestFirst = answers.values().iterator();
        while (oldestFirst.hasNext()) {
            if (oldestFirst.next().askedSecond() + KEPT.toSeconds() > now && answers.size() < capacity) {
                break;
            }
            oldestFirst.remove();
        }
        CompletableFuture<T> future = Futures.attempt(work);
        answers.put(id, new Answer<>(now, future));
        return future;
    }
}

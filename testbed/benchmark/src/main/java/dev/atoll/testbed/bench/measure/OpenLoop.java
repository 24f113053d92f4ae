package dev.atoll.testbed.bench.measure;

import dev.atoll.common.loop.Futures;
import dev.atoll.testbed.Patience;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/**
 * Makes requests on a schedule, whether or not the earlier ones have been answered. Each is timed from when it was due,
 * so a stall counts against every request that it held up, even if it held up the sender too.
 */
public record OpenLoop(Time time, LongSupplier gapNanos) {
    /** At random moments, as independent senders make them. Every such load has the same ones. */
    public static OpenLoop perSecond(double rate) {
        SplittableRandom random = new SplittableRandom(1);
        return new OpenLoop(Time.REAL, () -> Math.round(random.nextExponential() * 1e9 / rate));
    }

    /** Returns once all are answered, and throws if one fails. */
    public void run(int requests, Supplier<CompletableFuture<?>> request, Latencies latencies) {
        List<CompletableFuture<Void>> answers = new ArrayList<>(requests);
        long next = time.nanos();
        for (int i = 0; i < requests; i++) {
            next += gapNanos.getAsLong();
            long due = next;
            time.waitUntil(due);
            answers.add(request.get().thenRun(() -> latencies.add(time.nanos() - due)));
        }
        Futures.all(answers)
                .orTimeout(Patience.BOUND.toSeconds(), TimeUnit.SECONDS)
                .join();
    }
}

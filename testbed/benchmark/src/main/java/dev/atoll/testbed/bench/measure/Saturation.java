package dev.atoll.testbed.bench.measure;

import dev.atoll.testbed.Patience;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/** Finds a rate by keeping so many requests under way, and what each process spends on one. Its rounds add up. */
public final class Saturation {
    private final int window;
    private final Supplier<CompletableFuture<?>> request;
    private final Map<String, Gauges> processes;
    private final Map<String, Long> cpuNanos = new LinkedHashMap<>();
    private final AtomicLong answered = new AtomicLong();
    private long nanos;

    public Saturation(int window, Supplier<CompletableFuture<?>> request, Map<String, Gauges> processes) {
        this.window = window;
        this.request = request;
        this.processes = processes;
    }

    /** The same load, uncounted. */
    public void rehearse(Duration duration) {
        new Saturation(window, request, Map.of()).round(duration);
    }

    /** The time runs until the last answer. Throws if a request fails. */
    public void round(Duration duration) {
        Map<String, Gauges.CpuWatch> watches = new LinkedHashMap<>();
        processes.forEach((name, process) -> watches.put(name, process.watchCpu()));
        List<Gauges.CpuWatch> compilers =
                processes.values().stream().map(Gauges::watchCompilers).toList();
        watches.put(
                "compilers",
                () -> compilers.stream().mapToLong(Gauges.CpuWatch::nanos).sum());
        long start = System.nanoTime();
        CompletableFuture<Boolean> drained = new CompletableFuture<>();
        AtomicInteger lanes = new AtomicInteger(window);
        for (int i = 0; i < window; i++) {
            keepBusy(start + duration.toNanos(), lanes, drained);
        }
        drained.orTimeout(duration.plus(Patience.BOUND).toSeconds(), TimeUnit.SECONDS)
                .join();
        nanos += System.nanoTime() - start;
        watches.forEach((name, watch) -> cpuNanos.merge(name, watch.nanos(), Long::sum));
    }

    public double perSecond() {
        return answered.get() * 1e9 / nanos;
    }

    /** The processor time that one request takes, in each process, and in all their compilers. */
    public Map<String, Double> cpuPerRequest() {
        Map<String, Double> micros = new LinkedHashMap<>();
        cpuNanos.entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .forEach(spent -> micros.put(spent.getKey() + "_cpu_us", spent.getValue() / 1e3 / answered.get()));
        return micros;
    }

    private void keepBusy(long end, AtomicInteger lanes, CompletableFuture<Boolean> drained) {
        request.get().whenComplete((answer, failure) -> {
            if (failure != null) {
                drained.completeExceptionally(failure);
                return;
            }
            answered.incrementAndGet();
            if (System.nanoTime() < end && !drained.isDone()) {
                keepBusy(end, lanes, drained);
            } else if (lanes.decrementAndGet() == 0) {
                drained.complete(true);
            }
        });
    }
}

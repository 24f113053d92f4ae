package dev.atoll.testbed.bench.measure;

import dev.atoll.testbed.bench.report.Figure;
import dev.atoll.testbed.bench.report.Key;
import dev.atoll.testbed.bench.report.Run;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** What a run is to measure, how thoroughly, and where its servers and profiles go. */
public record Plan(Set<Key> keys, Effort effort, Path folder, boolean profiled, Run run) {
    public boolean wantsAny(Key... some) {
        return Stream.of(some).anyMatch(keys::contains);
    }

    public void measure(Key key, Supplier<Figure> comparison) {
        if (keys.contains(key)) {
            run.attempt(key.word(), () -> run.add(comparison.get()));
        }
    }

    /** If profiles are wanted, keeps a list of what is in a heap. */
    public void profileHeap(String name, Gauges process) {
        if (profiled) {
            try {
                Files.writeString(folder.resolve(name + ".txt"), process.histogram());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** If profiles are wanted, runs a load once more. It comes after the measurement, which it would disturb. */
    public void profile(Key key, Gauges process, Runnable load) {
        profile(key, process, name -> true, load);
    }

    /** The same, of only those stacks that have a class which is wanted. */
    public void profile(Key key, Gauges process, Predicate<String> wanted, Runnable load) {
        if (profiled) {
            Path file = folder.resolve(key.word() + ".jfr");
            process.record(file, load);
            run.add(key, Profile.of(file, wanted));
        }
    }
}

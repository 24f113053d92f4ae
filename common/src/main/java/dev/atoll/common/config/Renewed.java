package dev.atoll.common.config;

import dev.atoll.common.Log;
import dev.atoll.common.Refusal;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A setting that may change while the process runs. It is read again when it is asked for, at most once a second, and
 * the last good value stands while its source is broken. Thread-safe.
 */
public final class Renewed<T> {
    private static final long FRESH_NANOS = Duration.ofSeconds(1).toNanos();

    private final String what;
    private final Supplier<T> read;
    private volatile T value;
    private volatile @Nullable Log log;
    private long readAt = System.nanoTime();
    private String problem = "";

    /** Throws the {@link Refusal} of the first reading. {@code what} is what the log calls the setting. */
    public Renewed(String what, Supplier<T> read) {
        this.what = what;
        this.read = read;
        this.value = read.get();
    }

    /** Where changes, and failures to read it again, are told. */
    public void reportTo(Log destination) {
        log = destination;
    }

    /** Never waits. */
    public T last() {
        return value;
    }

    /** May wait for the disk. */
    public synchronized T get() {
        if (System.nanoTime() - readAt >= FRESH_NANOS) {
            renew();
            readAt = System.nanoTime();
        }
        return value;
    }

    private void renew() {
        Optional<Log> told = Optional.ofNullable(log);
        try {
            T fresh = read.get();
            problem = "";
            if (!fresh.equals(value)) {
                value = fresh;
                told.ifPresent(to -> to.info("Took up a change to " + what));
            }
        } catch (Refusal refusal) {
            if (!refusal.getMessage().equals(problem)) {
                problem = refusal.getMessage();
                told.ifPresent(to -> to.warn("Keeping " + what + " as before: " + refusal.getMessage()));
            }
        }
    }
}

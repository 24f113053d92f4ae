package dev.atoll.testbed.bench.measure;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** A clock that can be waited for. */
public interface Time {
    Time REAL = new Time() {
        @Override
        public long nanos() {
            return System.nanoTime();
        }

        @Override
        public void waitUntil(long due) {
            for (long left = due - nanos(); left > 0; left = due - nanos()) {
                LockSupport.parkNanos(left);
            }
        }
    };

    long nanos();

    void waitUntil(long due);

    /** For the length of a measurement, or the pace of a load. */
    static void pass(Duration duration) {
        REAL.waitUntil(REAL.nanos() + duration.toNanos());
    }
}

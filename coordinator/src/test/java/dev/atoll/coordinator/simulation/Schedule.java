package dev.atoll.coordinator.simulation;

import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** One run: traffic and faults at random moments, then calm, in which the network must put itself right. */
final class Schedule {
    private static final long STORM_MILLIS = 12_000;
    private static final int ACTIONS = 36;
    private static final int MAX_FAULTS = 6;
    private static final Duration RECOVERY_LIMIT = Duration.ofMinutes(3);

    /** {@code failure} is empty if every invariant held. */
    record Outcome(long seed, Optional<String> failure, List<String> story) {}

    private Schedule() {}

    static Outcome run(long seed, boolean fencing, CoordinatorLog log) {
        Timeline time = new Timeline(seed);
        log.into(time);
        try {
            play(new Cluster(time, fencing));
            return new Outcome(seed, Optional.empty(), time.story());
        } catch (AssertionError broken) {
            return new Outcome(seed, Optional.of(broken.getMessage()), time.story());
        } catch (RuntimeException thrown) {
            throw new AssertionError("the schedule with seed " + seed + " threw", thrown);
        }
    }

    private static void play(Cluster cluster) {
        Timeline time = cluster.time;
        Operator operator = new Operator(cluster);
        Traffic traffic = new Traffic(cluster, operator);
        Faults faults = new Faults(cluster);
        for (int i = 0; i < ACTIONS; i++) {
            Duration moment = time.millis(0, STORM_MILLIS);
            time.after(moment, traffic::act);
            // Close behind a request, where a fault does the most harm.
            if (i < MAX_FAULTS && time.chance(0.7)) {
                time.after(moment.plus(time.millis(0, time.chance(0.5) ? 12 : 500)), faults::strike);
            }
        }
        time.run(Duration.ofMillis(STORM_MILLIS + 500));
        // A deposed leader that was cut off from Redis finds that out with its next claim.
        time.run(faults.remaining().plusSeconds(1));

        Audit audit = new Audit(cluster, operator, traffic);
        awaitAgreement(time, audit, "after the faults");
        boolean draining = audit.draining();

        // What a leader holds only in memory shows when another has to load it.
        time.note("the faults are over; replacing the leader");
        String leader = cluster.leader();
        cluster.killCoordinator(leader);
        cluster.redis.lapse();
        time.run(Duration.ofMillis(100));
        awaitAgreement(time, audit, "under a new leader");
        if (audit.draining() != draining) {
            throw new AssertionError("the leader's memory differed from what was stored");
        }
    }

    private static void awaitAgreement(Timeline time, Audit audit, String when) {
        if (!time.runUntil(
                RECOVERY_LIMIT, Duration.ofSeconds(1), () -> audit.discrepancy().isEmpty())) {
            throw new AssertionError(when + ", " + audit.discrepancy().orElse("the network does not settle"));
        }
    }
}

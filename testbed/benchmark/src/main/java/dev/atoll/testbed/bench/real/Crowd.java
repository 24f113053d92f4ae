package dev.atoll.testbed.bench.real;

import dev.atoll.testbed.Patience;
import dev.atoll.testbed.bench.measure.Gauges;
import dev.atoll.testbed.bench.measure.Latencies;
import dev.atoll.testbed.bench.measure.Plan;
import dev.atoll.testbed.bench.measure.Time;
import dev.atoll.testbed.bench.report.Figure;
import dev.atoll.testbed.bench.report.Figure.Quantity;
import dev.atoll.testbed.bench.report.Key;
import dev.atoll.testbed.bot.Bot;
import dev.atoll.testbed.bot.BotProfile;
import dev.atoll.testbed.network.LocalNetwork;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Fills one shard with matches and bots, and measures what they cost it. */
final class Crowd implements AutoCloseable {
    private static final int MATCHES = 20;
    private static final int BOTS = 100;
    private static final int JOINING_AT_ONCE = 20;
    private static final int FIRST_MATCHES = 2;
    private static final double TICK_MILLIS = 50;

    /** On an overloaded machine a connection between the proxy and the shard can time out. The figure then says so. */
    private static final int MOST_DROPPED = 3;

    /** Less than a walk from the middle to a wall takes, so that no bot ever stands still. */
    private static final Duration LEG = Duration.ofSeconds(4);

    private final Plan plan;
    private final LocalNetwork network;
    private final Arenas arenas;
    private final Stopwatch stopwatch;
    private final Gauges shard;
    private final List<Bot> bots = new ArrayList<>();
    private final List<String> worlds = new ArrayList<>();
    private int legs;

    Crowd(Plan plan, Arenas arenas, Stopwatch stopwatch) {
        this.plan = plan;
        this.network = stopwatch.network();
        this.arenas = arenas;
        this.stopwatch = stopwatch;
        this.shard = RealComparisons.gauges(network, stopwatch.shard());
    }

    /** The players wait in the lobby beforehand, so that what is counted is the match and not their connections. */
    Figure memory(ProcessPerMatch process) {
        // The first matches also pay for classes, caches and pools of threads.
        addMatches(join(FIRST_MATCHES));
        Gauges.Memory empty = shard.memory();
        List<Bot> visitors = join(MATCHES);
        plan.profileHeap("match_memory-before", shard);
        Gauges.Memory before = shard.memory();
        addMatches(visitors);
        Gauges.Memory after = shard.memory();
        plan.profileHeap("match_memory-after", shard);
        double resident = (after.residentMib() - before.residentMib()) / MATCHES;
        double heap = (after.heapMib() - before.heapMib()) / MATCHES;
        // A heap that has room to spare takes a match in without growing, but the match is not free.
        return new Figure(
                        Key.MATCH_MEMORY,
                        new Quantity(process.memory().residentMib(), "MiB", "resident for a process"),
                        new Quantity(Math.max(resident, heap), "MiB", "for one more match with a player in it"))
                .with("match_resident_mib", resident)
                .with("match_live_heap_mib", heap)
                .with("player_resident_mib", (before.residentMib() - empty.residentMib()) / MATCHES)
                .with("player_live_heap_mib", (before.heapMib() - empty.heapMib()) / MATCHES)
                .with(
                        "ratio_with_the_players_login",
                        process.memory().residentMib()
                                * MATCHES
                                / Math.max(
                                        after.residentMib() - empty.residentMib(), after.heapMib() - empty.heapMib()))
                .with("process_live_heap_mib", process.memory().heapMib());
    }

    Figure tickShare() {
        stopwatch.tell("watch");
        worlds.addAll(arenas.create(Math.max(0, MATCHES - worlds.size())));
        while (bots.size() < BOTS) {
            int seated = bots.size();
            List<Bot> joined = join(Math.min(JOINING_AT_ONCE, BOTS - seated));
            arenas.seat(
                    joined,
                    IntStream.range(seated, bots.size())
                            .mapToObj(i -> worlds.get(i % worlds.size()))
                            .toList());
        }
        plan.run().say(BOTS + " bots are in " + worlds.size() + " arenas");
        walk(plan.effort().times(1));
        long from = Stopwatch.now();
        walk(plan.effort().times(3));
        long to = Stopwatch.now();
        List<Stopwatch.Note> notes = stopwatch.take();
        List<Long> watched = notes.stream()
                .filter(note -> note.is("watched"))
                .findFirst()
                .orElseThrow()
                .values();
        List<Stopwatch.Tick> ticks = Stopwatch.ticksBetween(notes, from, to);
        double moves = ticks.stream().mapToLong(Stopwatch.Tick::moves).average().orElse(0);
        int walkers = network.players().size();
        if (watched.contains(0L) || moves < BOTS / 4.0 || walkers < BOTS - MOST_DROPPED) {
            throw new IllegalStateException(
                    "%s of Atoll's tasks and handlers were timed, and %d bots took %.0f steps a tick"
                            .formatted(watched, walkers, moves));
        }
        Latencies clock = new Latencies();
        Latencies cpu = new Latencies();
        Latencies whole = new Latencies();
        for (Stopwatch.Tick tick : ticks) {
            clock.add(tick.atollNanos());
            cpu.add(tick.atollCpuNanos());
            whole.add(tick.nanos());
        }
        plan.profile(Key.TICK_SHARE, shard, Stopwatch::isAtollsTick, () -> walk(10));
        return new Figure(
                        Key.TICK_SHARE,
                        new Quantity(
                                cpu.millisAt(99),
                                "ms",
                                "of the game thread's processor time in Atoll at p99, with " + walkers
                                        + " bots walking"),
                        new Quantity(TICK_MILLIS, "ms", "in a tick"))
                .with("steps_a_tick", moves)
                .with("atoll", cpu.summary())
                .with("by_the_clock_p50_ms", clock.medianMillis())
                .with("by_the_clock_p99_ms", clock.millisAt(99))
                .with("ratio_by_the_clock", clock.millisAt(99) / TICK_MILLIS)
                .with("whole_tick_p50_ms", whole.medianMillis())
                .with("whole_tick_p99_ms", whole.millisAt(99));
    }

    @Override
    public void close() {
        bots.forEach(Bot::close);
        Patience.await("the bots to leave").until(() -> network.players().isEmpty());
        arenas.delete(worlds);
    }

    private void addMatches(List<Bot> visitors) {
        List<String> made = arenas.create(visitors.size());
        worlds.addAll(made);
        arenas.seat(visitors, made);
        // The chunks at the edge of a player's view come last.
        Time.pass(Duration.ofSeconds(1));
    }

    private List<Bot> join(int count) {
        List<Bot> joining = IntStream.range(bots.size(), bots.size() + count)
                .mapToObj(number ->
                        network.connect(BotProfile.named("Walker" + number).lightweight(), network.port()))
                .toList();
        bots.addAll(joining);
        joining.forEach(Bot::awaitSpawn);
        Patience.await("the bots to be listed").until(() -> network.players().size() == bots.size());
        return joining;
    }

    /** To and fro, each bot on a line of its own. */
    private void walk(int count) {
        for (int leg = 0; leg < count; leg++) {
            double x = legs++ % 2 == 0 ? ArenaMap.SIDE - 4 : 4;
            for (int i = 0; i < bots.size(); i++) {
                if (bots.get(i).isSpawned()) {
                    bots.get(i).walkTo(x, ArenaMap.FEET, ArenaMap.MIDDLE + i / worlds.size() * 2);
                }
            }
            Time.pass(LEG);
        }
    }
}

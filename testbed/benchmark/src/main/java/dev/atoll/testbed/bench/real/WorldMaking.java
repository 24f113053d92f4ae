package dev.atoll.testbed.bench.real;

import dev.atoll.testbed.Patience;
import dev.atoll.testbed.bench.measure.Latencies;
import dev.atoll.testbed.bench.measure.OpenLoop;
import dev.atoll.testbed.bench.measure.Plan;
import dev.atoll.testbed.bench.measure.Time;
import dev.atoll.testbed.bench.report.Figure;
import dev.atoll.testbed.bench.report.Figure.Quantity;
import dev.atoll.testbed.bench.report.Key;
import dev.atoll.testbed.bot.Bot;
import dev.atoll.testbed.bot.BotProfile;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** How long a new arena takes, and what making many does to the ticks of a shard. */
record WorldMaking(Plan plan, Arenas arenas, Stopwatch stopwatch) {
    private static final int BURST = 20;
    private static final double PER_SECOND = 4;

    /** A tick's length is known in the next. */
    private static final Duration LAST_TICK = Duration.ofMillis(120);

    Figure coldStart(ProcessPerMatch process) {
        if (!plan.wantsAny(Key.TICK_STALL)) {
            byAtoll(new Rounds());
        }
        List<String> made = new CopyOnWriteArrayList<>();
        Latencies starts = new Latencies();
        OpenLoop.perSecond(PER_SECOND)
                .run(plan.effort().times(15), () -> arenas.create().thenAccept(made::add), starts);
        try (Bot bot = stopwatch.network().join(BotProfile.named("Inspector").lightweight())) {
            // The moment that it is answered, a world must take a player.
            String fresh = arenas.create().join();
            made.add(fresh);
            arenas.seat(List.of(bot), List.of(fresh));
        }
        arenas.delete(made);
        return new Figure(
                        Key.COLD_START,
                        new Quantity(process.boots().medianMillis(), "ms", "to boot a process"),
                        new Quantity(starts.medianMillis(), "ms", "to make a world"))
                .with("atoll", starts.summary())
                .with("process", process.boots().summary());
    }

    /** The median of several rounds, each of which gives one longest tick for either side. */
    Figure tickStall() {
        Rounds ours = new Rounds();
        Rounds plain = new Rounds();
        if (!plan.wantsAny(Key.MATCH_MEMORY, Key.TICK_SHARE)) {
            // Otherwise those have had as many worlds loaded.
            byAtoll(new Rounds());
        }
        for (int round = 0; round < plan.effort().times(3); round++) {
            byAtoll(ours);
            onGameThread(plain);
        }
        plan.profile(
                Key.TICK_STALL,
                RealComparisons.gauges(stopwatch.network(), stopwatch.shard()),
                Stopwatch::isAtollsTick,
                () -> byAtoll(new Rounds()));
        return new Figure(
                        Key.TICK_STALL,
                        new Quantity(
                                plain.longestTicks().medianMillis(),
                                "ms",
                                "with " + BURST + " arenas loaded on the game thread"),
                        new Quantity(ours.longestTicks().medianMillis(), "ms", "while Atoll makes them"))
                .with("atoll_worst_round_ms", ours.longestTicks().millisAt(100))
                .with("atoll_all_ready_ms", ours.work().medianMillis())
                .with("game_thread_worst_round_ms", plain.longestTicks().millisAt(100))
                .with("game_thread_slowest_single_arena_ms", plain.work().medianMillis());
    }

    private record Rounds(Latencies longestTicks, Latencies work) {
        Rounds() {
            this(new Latencies(), new Latencies());
        }

        void addLongestTick(List<Stopwatch.Note> notes, long from, long to) {
            longestTicks.add(Stopwatch.ticksBetween(notes, from, to).stream()
                    .mapToLong(Stopwatch.Tick::nanos)
                    .max()
                    .orElseThrow());
        }
    }

    private void byAtoll(Rounds rounds) {
        Time.pass(LAST_TICK);
        long from = Stopwatch.now();
        List<String> made = arenas.create(BURST);
        rounds.work().add((Stopwatch.now() - from) * 1000);
        Time.pass(LAST_TICK);
        long to = Stopwatch.now();
        rounds.addLongestTick(stopwatch.take(), from, to);
        arenas.delete(made);
    }

    private void onGameThread(Rounds rounds) {
        stopwatch.tell("load " + BURST + " " + ArenaMap.MIDDLE + " " + ArenaMap.MIDDLE);
        List<Stopwatch.Note> notes = new ArrayList<>();
        Patience.await("the arenas to load").pollDelay(LAST_TICK).until(() -> {
            notes.addAll(stopwatch.take());
            return notes.stream().filter(note -> note.is("loaded")).count() == BURST;
        });
        notes.addAll(stopwatch.take());
        List<Stopwatch.Note> loaded =
                notes.stream().filter(note -> note.is("loaded")).toList();
        rounds.addLongestTick(notes, loaded.get(0).micros(), Stopwatch.now());
        rounds.work()
                .add(loaded.stream()
                        .mapToLong(note -> note.values().get(0))
                        .max()
                        .orElseThrow());
        stopwatch.tell("unload");
    }
}

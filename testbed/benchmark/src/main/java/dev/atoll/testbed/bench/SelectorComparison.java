package dev.atoll.testbed.bench;

import dev.atoll.common.Names;
import dev.atoll.common.selector.Candidate;
import dev.atoll.common.selector.PlayerIndex;
import dev.atoll.common.selector.Query;
import dev.atoll.common.selector.Selector;
import dev.atoll.common.selector.Sender;
import dev.atoll.common.selector.Topology;
import dev.atoll.testbed.bench.measure.Effort;
import dev.atoll.testbed.bench.measure.Latencies;
import dev.atoll.testbed.bench.report.Figure;
import dev.atoll.testbed.bench.report.Figure.Quantity;
import dev.atoll.testbed.bench.report.Key;
import dev.atoll.testbed.bench.simulated.Population;
import dev.atoll.v1.Player;
import dev.atoll.v1.PlayerState;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** The coordinator's player index against a loop that is written for each selector. The worst of three counts. */
final class SelectorComparison {
    private static final int PLAYERS = 100_000;
    private static final int ROUNDS = 4;

    private record Case(String name, String selector, Predicate<PlayerState> matches) {}

    private record Timing(Case subject, int matches, double scanMillis, double indexMillis) {}

    /** With its sort key worked out once, as the index has it. */
    private record Row(String key, PlayerState state) {}

    private static final List<Case> CASES = List.of(
            new Case("tag", "@a[tag=vip]", state -> state.getTagsList().contains("vip")),
            new Case("score", "@a[scores={kills=990..}]", state -> state.getScoresOrDefault("kills", 0) >= 990),
            new Case(
                    "tag_and_level",
                    "@a[tag=red,lm=48]",
                    state -> state.getLevel() >= 48 && state.getTagsList().contains("red")));

    private final Effort effort;
    private final PlayerIndex index = new PlayerIndex();
    private final List<Row> rows = new ArrayList<>();
    private final Topology topology = Topology.of(List.of());
    private final SplittableRandom random = new SplittableRandom(1);

    SelectorComparison(Effort effort) {
        this.effort = effort;
        for (int shard = 0; shard < effort.size(PLAYERS / Population.PER_SHARD); shard++) {
            for (PlayerState state : Population.of(shard)) {
                index.put(Player.newBuilder()
                        .setShard(Population.shardName(shard))
                        .setState(state)
                        .build());
                rows.add(new Row(Names.key(state.getName()), state));
            }
        }
    }

    Figure measure() {
        CASES.forEach(subject -> time(subject, ROUNDS / 2));
        List<Timing> timings =
                CASES.stream().map(subject -> time(subject, ROUNDS)).toList();
        Timing worst = timings.stream()
                .min(Comparator.comparingDouble(timing -> timing.scanMillis() / timing.indexMillis()))
                .orElseThrow();
        Figure figure = new Figure(
                Key.SELECTOR,
                new Quantity(
                        worst.scanMillis(),
                        "ms",
                        "to scan for `" + worst.subject().selector() + "`"),
                new Quantity(worst.indexMillis(), "ms", "with the index"));
        timings.forEach(timing -> figure.with(timing.subject().name() + "_matches", timing.matches())
                .with(timing.subject().name() + "_ratio", timing.scanMillis() / timing.indexMillis()));
        return figure;
    }

    private Timing time(Case subject, int rounds) {
        List<String> expected =
                scan(subject).stream().map(row -> row.state().getName()).toList();
        if (!select(subject).stream().map(Candidate::name).toList().equals(expected)) {
            throw new IllegalStateException("the index and the scan disagree about " + subject.selector());
        }
        Latencies scans = new Latencies();
        Latencies selects = new Latencies();
        for (int round = 0; round < rounds; round++) {
            repeat(() -> scan(subject), expected.size(), scans);
            repeat(() -> select(subject), expected.size(), selects);
        }
        return new Timing(subject, expected.size(), scans.medianMillis(), selects.medianMillis());
    }

    private void repeat(Supplier<List<?>> search, int matches, Latencies latencies) {
        Duration length = effort.seconds(0.08);
        long end = System.nanoTime() + length.toNanos();
        do {
            long start = System.nanoTime();
            int found = search.get().size();
            latencies.add(System.nanoTime() - start);
            if (found != matches) {
                throw new IllegalStateException("found " + found + " players after " + matches);
            }
        } while (System.nanoTime() < end);
    }

    private List<Row> scan(Case subject) {
        List<Row> found = new ArrayList<>();
        for (Row row : rows) {
            if (subject.matches().test(row.state())) {
                found.add(row);
            }
        }
        found.sort(Comparator.comparing(Row::key));
        return found;
    }

    private List<Candidate> select(Case subject) {
        return index.select(Query.of(Selector.parse(subject.selector()), Sender.console(), topology, random));
    }
}

package dev.atoll.testbed.bench.report;

import java.util.List;

/** The time from typing {@code /play} to standing in the arena, by one way, in stages whose means add up. */
public record Journey(String way, int samples, double medianMillis, double longestMillis, List<Stage> stages) {
    /** {@code ours} is whether the time is Atoll's, rather than the engines' and the client's. */
    public record Stage(String until, boolean ours, double meanMillis) {}

    double meanMillis() {
        return stages.stream().mapToDouble(Stage::meanMillis).sum();
    }

    double ourMillis() {
        return stages.stream()
                .filter(Stage::ours)
                .mapToDouble(Stage::meanMillis)
                .sum();
    }
}

package dev.atoll.coordinator.queues;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToIntFunction;

/** Chooses whole parties for one match. */
final class Lineup {
    private Lineup() {}

    /**
     * The earliest parties that together have from {@code min} to {@code max} players; none if there are none such. A
     * party is passed over only if it does not fit, or if no match could be made with it: a three gives way to two
     * pairs in a game of exactly four.
     */
    static <T> List<T> pick(List<T> parties, ToIntFunction<T> size, int min, int max) {
        List<T> firstFit = take(parties, size, max, (next, total) -> true);
        if (firstFit.stream().mapToInt(size).sum() >= min) {
            return firstFit;
        }
        // At each index, the numbers of players that the parties from there on can make up.
        BitSet[] sums = new BitSet[parties.size() + 1];
        sums[parties.size()] = BitSet.valueOf(new long[] {1});
        for (int i = parties.size() - 1; i >= 0; i--) {
            int added = size.applyAsInt(parties.get(i));
            sums[i] = (BitSet) sums[i + 1].clone();
            sums[i + 1].stream()
                    .map(sum -> sum + added)
                    .filter(sum -> sum <= max)
                    .forEach(sums[i]::set);
        }
        return take(parties, size, max, (next, total) -> {
            int rest = sums[next].nextSetBit(Math.max(0, min - total));
            return rest >= 0 && total + rest <= max;
        });
    }

    /** Whether a match that has {@code total} players can be completed from index {@code next} on. */
    @FunctionalInterface
    private interface Prospect {
        boolean good(int next, int total);
    }

    private static <T> List<T> take(List<T> parties, ToIntFunction<T> size, int max, Prospect prospect) {
        List<T> taken = new ArrayList<>();
        int total = 0;
        for (int i = 0; i < parties.size() && total < max; i++) {
            int grown = total + size.applyAsInt(parties.get(i));
            if (grown <= max && prospect.good(i + 1, grown)) {
                taken.add(parties.get(i));
                total = grown;
            }
        }
        return taken;
    }
}

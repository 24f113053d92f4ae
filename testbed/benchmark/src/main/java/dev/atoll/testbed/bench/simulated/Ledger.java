package dev.atoll.testbed.bench.simulated;

import java.util.BitSet;
import java.util.Set;

/** Numbers commands, and knows whether each has run exactly once, on the shard that has its player. */
final class Ledger {
    private final BitSet ran = new BitSet();
    private int issued;
    private int repeated;
    private int misplaced;

    /** A command whose amount is its number. */
    synchronized String issue(String player) {
        return "xp " + ++issued + " " + player;
    }

    /** The line is run on a shard that has these players. */
    synchronized void run(String line, Set<String> playersThere) {
        int space = line.lastIndexOf(' ');
        int number = Integer.parseInt(line, "xp ".length(), space, 10);
        if (!playersThere.contains(line.substring(space + 1))) {
            misplaced++;
        } else if (ran.get(number)) {
            repeated++;
        } else {
            ran.set(number);
        }
    }

    /** Returns how many commands there were. */
    synchronized int requireEachRanOnce() {
        int lost = issued - ran.cardinality();
        if (lost + repeated + misplaced > 0) {
            throw new IllegalStateException("of %d commands, %d never ran, %d ran again and %d ran on the wrong shard"
                    .formatted(issued, lost, repeated, misplaced));
        }
        return issued;
    }
}

package dev.atoll.common.selector;

import org.roaringbitmap.RoaringBitmap;

/**
 * An int for each of some slots, searchable by range. It keeps a set of slots for each bit of the number, so its size
 * and the cost of a search do not depend on how many different numbers there are.
 */
final class NumberIndex {
    private static final int SIGN = Integer.SIZE - 1;

    private final RoaringBitmap present = new RoaringBitmap();
    private final Postings<Integer> bits = new Postings<>();

    void add(int slot, int number) {
        present.add(slot);
        change(slot, 0, number);
    }

    void change(int slot, int from, int to) {
        for (int differing = from ^ to; differing != 0; differing &= differing - 1) {
            int bit = Integer.numberOfTrailingZeros(differing);
            bits.set(bit, slot, isSet(to, bit));
        }
    }

    void remove(int slot, int number) {
        change(slot, number, 0);
        present.remove(slot);
    }

    boolean isEmpty() {
        return present.isEmpty();
    }

    /** Those among the given slots whose number is from min to max or, if negated, is there and is not. */
    RoaringBitmap select(RoaringBitmap among, int min, int max, boolean negated) {
        RoaringBitmap scored = RoaringBitmap.and(among, present);
        RoaringBitmap within = max == Integer.MAX_VALUE ? scored : atMost(scored, max);
        if (min != Integer.MIN_VALUE) {
            within = RoaringBitmap.andNot(within, atMost(within, min - 1));
        }
        return negated ? RoaringBitmap.andNot(scored, within) : within;
    }

    /** Compares every slot with the bound at once, from the highest bit down. */
    private RoaringBitmap atMost(RoaringBitmap among, int bound) {
        RoaringBitmap below = new RoaringBitmap();
        RoaringBitmap level = among;
        for (int bit = SIGN; bit >= 0 && !level.isEmpty(); bit--) {
            RoaringBitmap set = bits.get(bit);
            boolean boundHasIt = isSet(bound, bit);
            if (set.isEmpty() && !boundHasIt) {
                continue;
            }
            // A set bit makes a number greater, except for the sign.
            if (boundHasIt != (bit == SIGN)) {
                below.or(boundHasIt ? RoaringBitmap.andNot(level, set) : RoaringBitmap.and(level, set));
            }
            level = boundHasIt ? RoaringBitmap.and(level, set) : RoaringBitmap.andNot(level, set);
        }
        below.or(level);
        return below;
    }

    private static boolean isSet(int number, int bit) {
        return ((number >>> bit) & 1) == 1;
    }
}

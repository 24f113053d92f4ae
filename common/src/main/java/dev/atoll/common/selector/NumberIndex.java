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
        RoaringBitmap within = atLeast(among, min);
        if (max != Integer.MAX_VALUE) {
            within.andNot(atLeast(among, max + 1));
        }
        return RoaringBitmap.and(among, negated ? RoaringBitmap.andNot(present, within) : within);
    }

    /**
     * Compares slots with the bound all at once. Going up from the lowest bit, each overrules those below it. The
     * answer is right only for those among the given ones.
     */
    private RoaringBitmap atLeast(RoaringBitmap among, int bound) {
        RoaringBitmap enough = RoaringBitmap.and(present, among);
        for (int bit = Integer.numberOfTrailingZeros(bound); bit < SIGN; bit++) {
            if (isSet(bound, bit)) {
                enough.and(bits.get(bit));
            } else {
                enough.or(bits.get(bit));
            }
        }
        if (bound < 0) {
            enough.or(RoaringBitmap.andNot(present, bits.get(SIGN)));
        } else {
            enough.andNot(bits.get(SIGN));
        }
        return enough;
    }

    private static boolean isSet(int number, int bit) {
        return ((number >>> bit) & 1) == 1;
    }
}

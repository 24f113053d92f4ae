package dev.atoll.common.selector;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.roaringbitmap.RoaringBitmap;

/** For each value of some property, the slots of the players who have it. A value that nobody has costs nothing. */
final class Postings<V> {
    private final Map<V, RoaringBitmap> slots = new HashMap<>();

    void set(V value, int slot, boolean has) {
        if (has) {
            slots.computeIfAbsent(value, unused -> new RoaringBitmap()).add(slot);
            return;
        }
        RoaringBitmap holders = slots.get(value);
        if (holders != null && holders.checkedRemove(slot) && holders.isEmpty()) {
            slots.remove(value);
        }
    }

    /** Not a copy: only to be read. */
    RoaringBitmap get(V value) {
        RoaringBitmap holders = slots.get(value);
        return holders == null ? new RoaringBitmap() : holders;
    }

    void forEach(BiConsumer<V, RoaringBitmap> action) {
        slots.forEach(action);
    }
}

package dev.atoll.common.nbt;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.IntFunction;

/** Numbers left as the bytes that they were read from. A structure has millions, too many to hold as objects. */
final class PackedList<T> extends AbstractList<T> implements RandomAccess {
    private final int size;
    private final IntFunction<T> element;

    PackedList(int size, IntFunction<T> element) {
        this.size = size;
        this.element = element;
    }

    static <T> List<T> copyOf(List<T> values) {
        return values instanceof PackedList ? values : List.copyOf(values);
    }

    @Override
    public T get(int index) {
        return element.apply(Objects.checkIndex(index, size));
    }

    @Override
    public int size() {
        return size;
    }
}

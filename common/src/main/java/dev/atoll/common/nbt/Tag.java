package dev.atoll.common.nbt;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** An immutable NBT value, equal to another of the same type and content. */
public sealed interface Tag {
    /** The types, each at the ordinal that is its id in a file. */
    enum Type {
        END,
        BYTE,
        SHORT,
        INT,
        LONG,
        FLOAT,
        DOUBLE,
        BYTE_ARRAY,
        STRING,
        LIST,
        COMPOUND,
        INT_ARRAY,
        LONG_ARRAY
    }

    Type type();

    record ByteTag(byte value) implements Tag {
        @Override
        public Type type() {
            return Type.BYTE;
        }
    }

    record ShortTag(short value) implements Tag {
        @Override
        public Type type() {
            return Type.SHORT;
        }
    }

    record IntTag(int value) implements Tag {
        @Override
        public Type type() {
            return Type.INT;
        }
    }

    record LongTag(long value) implements Tag {
        @Override
        public Type type() {
            return Type.LONG;
        }
    }

    record FloatTag(float value) implements Tag {
        @Override
        public Type type() {
            return Type.FLOAT;
        }
    }

    record DoubleTag(double value) implements Tag {
        @Override
        public Type type() {
            return Type.DOUBLE;
        }
    }

    record StringTag(String value) implements Tag {
        @Override
        public Type type() {
            return Type.STRING;
        }
    }

    record ByteArrayTag(List<Byte> values) implements Tag {
        public ByteArrayTag {
            values = PackedList.copyOf(values);
        }

        @Override
        public Type type() {
            return Type.BYTE_ARRAY;
        }
    }

    record IntArrayTag(List<Integer> values) implements Tag {
        public IntArrayTag {
            values = PackedList.copyOf(values);
        }

        @Override
        public Type type() {
            return Type.INT_ARRAY;
        }
    }

    record LongArrayTag(List<Long> values) implements Tag {
        public LongArrayTag {
            values = PackedList.copyOf(values);
        }

        @Override
        public Type type() {
            return Type.LONG_ARRAY;
        }
    }

    record ListTag(Type elementType, List<Tag> values) implements Tag {
        public ListTag {
            values = PackedList.copyOf(values);
            if (!(values instanceof PackedList) && values.stream().anyMatch(value -> value.type() != elementType)) {
                throw new IllegalArgumentException("a list of " + elementType + " holds another type");
            }
        }

        public static ListTag of(Tag... values) {
            return new ListTag(values.length == 0 ? Type.END : values[0].type(), List.of(values));
        }

        @Override
        public Type type() {
            return Type.LIST;
        }
    }

    /** Keeps its entries in the order given. A lookup is empty if the key is absent or of another type. */
    record CompoundTag(Map<String, Tag> entries) implements Tag {
        public static final CompoundTag EMPTY = new CompoundTag(Map.of());

        public CompoundTag {
            entries = entries.isEmpty() ? Map.of() : Collections.unmodifiableMap(new LinkedHashMap<>(entries));
        }

        public CompoundTag with(String key, Tag value) {
            Map<String, Tag> changed = new LinkedHashMap<>(entries);
            changed.put(key, value);
            return new CompoundTag(changed);
        }

        public <T extends Tag> Optional<T> get(String key, Class<T> type) {
            return Optional.ofNullable(entries.get(key))
                    .filter(type::isInstance)
                    .map(type::cast);
        }

        public Optional<CompoundTag> compound(String key) {
            return get(key, CompoundTag.class);
        }

        public Optional<List<Tag>> list(String key) {
            return get(key, ListTag.class).map(ListTag::values);
        }

        public Optional<String> string(String key) {
            return get(key, StringTag.class).map(StringTag::value);
        }

        public OptionalInt integer(String key) {
            return entries.get(key) instanceof IntTag tag ? OptionalInt.of(tag.value()) : OptionalInt.empty();
        }

        @Override
        public Type type() {
            return Type.COMPOUND;
        }
    }
}

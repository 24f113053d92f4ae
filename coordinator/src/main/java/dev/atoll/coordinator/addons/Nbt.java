package dev.atoll.coordinator.addons;

import dev.atoll.common.nbt.Tag;
import dev.atoll.common.nbt.Tag.CompoundTag;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Builds a compound. Its keys are sorted, so that the order of keys in a JSON file does not change a definition. */
final class Nbt {
    private final Map<String, Tag> entries = new TreeMap<>();

    Nbt put(String key, Tag value) {
        entries.put(key, value);
        return this;
    }

    Nbt put(String key, Nbt value) {
        return put(key, value.build());
    }

    Nbt text(String key, String value) {
        return put(key, new Tag.StringTag(value));
    }

    Nbt flag(String key, boolean value) {
        return small(key, value ? 1 : 0);
    }

    Nbt small(String key, int value) {
        return put(key, new Tag.ByteTag((byte) value));
    }

    Nbt integer(String key, int value) {
        return put(key, new Tag.IntTag(value));
    }

    Nbt number(String key, float value) {
        return put(key, new Tag.FloatTag(value));
    }

    Nbt vector(String key, float[] value) {
        return put(
                key,
                Tag.ListTag.of(new Tag.FloatTag(value[0]), new Tag.FloatTag(value[1]), new Tag.FloatTag(value[2])));
    }

    Nbt texts(String key, Collection<String> values) {
        return list(
                key, Tag.Type.STRING, values.stream().map(Tag.StringTag::new).toList());
    }

    Nbt compounds(String key, List<Nbt> values) {
        return list(key, Tag.Type.COMPOUND, values.stream().map(Nbt::build).toList());
    }

    Nbt list(String key, Tag.Type type, List<? extends Tag> values) {
        return put(key, new Tag.ListTag(type, List.copyOf(values)));
    }

    boolean has(String key) {
        return entries.containsKey(key);
    }

    CompoundTag build() {
        return new CompoundTag(entries);
    }
}

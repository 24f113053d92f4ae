package dev.atoll.shard.engine;

import cn.nukkit.nbt.tag.CompoundTag;
import cn.nukkit.nbt.tag.ListTag;
import cn.nukkit.nbt.tag.Tag;
import java.util.Arrays;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Prints NBT so that the order of a compound's keys does not show. */
public final class NbtText {
    private NbtText() {}

    public static String of(Tag tag) {
        if (tag instanceof CompoundTag compound) {
            return new TreeMap<>(compound.getTags())
                    .entrySet().stream()
                            .map(entry -> entry.getKey() + "=" + of(entry.getValue()))
                            .collect(Collectors.joining(",", "{", "}"));
        }
        if (tag instanceof ListTag<?> list) {
            return list.getAll().stream().map(NbtText::of).collect(Collectors.joining(",", "[", "]"));
        }
        return tag.getId() + ":" + Arrays.deepToString(new Object[] {tag.parseValue()});
    }
}

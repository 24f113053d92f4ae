package dev.atoll.common.nbt;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.atoll.common.Refusal;
import dev.atoll.common.nbt.Tag.CompoundTag;
import dev.atoll.common.nbt.Tag.ListTag;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads uncompressed NBT. No length in the data is believed beyond the bytes that are there, so the heap that it takes
 * is bounded by the size of the input and by {@link #MAX_TAGS}. Text is UTF-8, as Bedrock and its servers write it.
 */
@SuppressWarnings("EnumOrdinal") // Tag.Type is declared in the order of the ids.
public final class NbtReader {
    public static final int MAX_DEPTH = 64;
    /** The numbers in arrays and in lists of ints do not count. */
    public static final int MAX_TAGS = 250_000;

    private static final List<Tag.Type> TYPES = List.of(Tag.Type.values());

    private final String name;
    private final ByteBuffer in;
    private int tags;

    private NbtReader(String name, ByteBuffer in) {
        this.name = name;
        this.in = in;
    }

    /** Reads the root compound at the start of {@code bytes}. Refusals call the data {@code name}. */
    public static CompoundTag read(String name, byte[] bytes, ByteOrder order) {
        NbtReader reader = new NbtReader(name, ByteBuffer.wrap(bytes).order(order));
        if (reader.need(1).get() != Tag.Type.COMPOUND.ordinal()) {
            throw reader.refuse("it does not start with a compound");
        }
        reader.string();
        return reader.compound(1);
    }

    private Tag value(Tag.Type type, int depth) {
        if (depth > MAX_DEPTH) {
            throw refuse("it is nested deeper than the limit of " + MAX_DEPTH);
        }
        if (++tags > MAX_TAGS) {
            throw refuse("it has more than the limit of " + MAX_TAGS + " tags");
        }
        return switch (type) {
            case END -> throw refuse("a list has elements but no type");
            case BYTE -> new Tag.ByteTag(need(1).get());
            case SHORT -> new Tag.ShortTag(need(2).getShort());
            case INT -> new Tag.IntTag(need(4).getInt());
            case LONG -> new Tag.LongTag(need(8).getLong());
            case FLOAT -> new Tag.FloatTag(need(4).getFloat());
            case DOUBLE -> new Tag.DoubleTag(need(8).getDouble());
            case STRING -> new Tag.StringTag(string());
            case LIST -> list(depth);
            case COMPOUND -> compound(depth);
            case BYTE_ARRAY -> new Tag.ByteArrayTag(packed(1, ByteBuffer::get));
            case INT_ARRAY -> new Tag.IntArrayTag(packed(4, ByteBuffer::getInt));
            case LONG_ARRAY -> new Tag.LongArrayTag(packed(8, ByteBuffer::getLong));
        };
    }

    private CompoundTag compound(int depth) {
        Map<String, Tag> entries = new LinkedHashMap<>();
        for (Tag.Type type = type(); type != Tag.Type.END; type = type()) {
            entries.put(string(), value(type, depth + 1));
        }
        return new CompoundTag(entries);
    }

    private ListTag list(int depth) {
        Tag.Type type = type();
        if (type == Tag.Type.INT) {
            return new ListTag(type, packed(4, (bytes, at) -> new Tag.IntTag(bytes.getInt(at))));
        }
        List<Tag> values = new ArrayList<>();
        for (int left = length(1); left > 0; left--) {
            values.add(value(type, depth + 1));
        }
        return new ListTag(type, values);
    }

    private interface Decoder<T> {
        T decode(ByteBuffer bytes, int offset);
    }

    private <T> List<T> packed(int width, Decoder<T> decoder) {
        int length = length(width);
        ByteBuffer bytes = ByteBuffer.wrap(bytes(length * width)).order(in.order());
        return new PackedList<>(length, index -> decoder.decode(bytes, index * width));
    }

    private int length(int elementBytes) {
        int length = need(4).getInt();
        if (length < 0) {
            throw refuse("a length is negative");
        }
        need((long) length * elementBytes);
        return length;
    }

    private Tag.Type type() {
        int id = need(1).get() & 0xff;
        if (id >= TYPES.size()) {
            throw refuse("there is no tag type " + id);
        }
        return TYPES.get(id);
    }

    private String string() {
        return new String(bytes(need(2).getShort() & 0xffff), UTF_8);
    }

    private byte[] bytes(int count) {
        need(count);
        byte[] bytes = new byte[count];
        in.get(bytes);
        return bytes;
    }

    private ByteBuffer need(long bytes) {
        if (in.remaining() < bytes) {
            throw refuse("it ends too soon");
        }
        return in;
    }

    private Refusal refuse(String cause) {
        return Refusal.badInput(name + ": cannot be read as NBT: " + cause + " (at byte " + in.position() + ")");
    }
}

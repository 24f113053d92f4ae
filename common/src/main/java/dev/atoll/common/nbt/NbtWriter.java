package dev.atoll.common.nbt;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.atoll.common.Refusal;
import dev.atoll.common.nbt.Tag.CompoundTag;
import java.io.ByteArrayOutputStream;
import java.nio.ByteOrder;
import java.util.List;
import java.util.function.Consumer;

/** Writes uncompressed NBT, as {@link NbtReader} and the engines' own readers take it. */
@SuppressWarnings("EnumOrdinal") // Tag.Type is declared in the order of the ids.
public final class NbtWriter {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteOrder order;

    private NbtWriter(ByteOrder order) {
        this.order = order;
    }

    /** The root is written with an empty name. */
    public static byte[] write(CompoundTag root, ByteOrder order) {
        NbtWriter writer = new NbtWriter(order);
        writer.named("", root, 1);
        return writer.out.toByteArray();
    }

    private void named(String name, Tag tag, int depth) {
        out.write(tag.type().ordinal());
        string(name);
        value(tag, depth);
    }

    private void value(Tag tag, int depth) {
        if (depth > NbtReader.MAX_DEPTH) {
            throw Refusal.badInput("NBT is nested deeper than the limit of " + NbtReader.MAX_DEPTH);
        }
        switch (tag.type()) {
            case BYTE -> number(((Tag.ByteTag) tag).value(), 1);
            case SHORT -> number(((Tag.ShortTag) tag).value(), 2);
            case INT -> number(((Tag.IntTag) tag).value(), 4);
            case LONG -> number(((Tag.LongTag) tag).value(), 8);
            case FLOAT -> number(Float.floatToRawIntBits(((Tag.FloatTag) tag).value()), 4);
            case DOUBLE -> number(Double.doubleToRawLongBits(((Tag.DoubleTag) tag).value()), 8);
            case STRING -> string(((Tag.StringTag) tag).value());
            case BYTE_ARRAY -> each(((Tag.ByteArrayTag) tag).values(), value -> number(value, 1));
            case INT_ARRAY -> each(((Tag.IntArrayTag) tag).values(), value -> number(value, 4));
            case LONG_ARRAY -> each(((Tag.LongArrayTag) tag).values(), value -> number(value, 8));
            case LIST -> {
                out.write(((Tag.ListTag) tag).elementType().ordinal());
                each(((Tag.ListTag) tag).values(), value -> value(value, depth + 1));
            }
            case COMPOUND -> {
                ((CompoundTag) tag).entries().forEach((name, value) -> named(name, value, depth + 1));
                out.write(0);
            }
            case END -> throw new AssertionError("no value has the type END");
        }
    }

    private <T> void each(List<T> values, Consumer<T> write) {
        number(values.size(), 4);
        values.forEach(write);
    }

    private void string(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        if (bytes.length > 0xffff) {
            throw Refusal.badInput("an NBT string is longer than the limit of 65535 bytes");
        }
        number(bytes.length, 2);
        out.writeBytes(bytes);
    }

    private void number(long value, int width) {
        for (int i = 0; i < width; i++) {
            out.write((int) (value >> (8 * (order.equals(ByteOrder.LITTLE_ENDIAN) ? i : width - 1 - i))));
        }
    }
}

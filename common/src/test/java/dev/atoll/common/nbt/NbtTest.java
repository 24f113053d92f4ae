package dev.atoll.common.nbt;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.atoll.common.Refusal;
import dev.atoll.common.nbt.Tag.CompoundTag;
import dev.atoll.common.nbt.Tag.IntTag;
import dev.atoll.common.nbt.Tag.ListTag;
import java.nio.ByteOrder;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NbtTest {
    private static final CompoundTag EVERY_TYPE = CompoundTag.EMPTY
            .with("b", new Tag.ByteTag((byte) -1))
            .with("s", new Tag.ShortTag((short) -300))
            .with("l", new Tag.LongTag(Long.MIN_VALUE + 1))
            .with("f", new Tag.FloatTag(1.5f))
            .with("d", new Tag.DoubleTag(-0.1))
            .with("é", new Tag.StringTag("§a🌴"))
            .with("ba", new Tag.ByteArrayTag(List.of((byte) 1, (byte) -2)))
            .with("ia", new Tag.IntArrayTag(List.of(1, -2)))
            .with("la", new Tag.LongArrayTag(List.of(1L, -2L)))
            .with("ints", ListTag.of(new IntTag(1), new IntTag(-2)))
            .with("lists", ListTag.of(ListTag.of(), ListTag.of(CompoundTag.EMPTY)));

    @Test
    void writesEachByteOrder() {
        CompoundTag root = CompoundTag.EMPTY.with("a", new IntTag(258));
        assertThat(NbtWriter.write(root, BIG_ENDIAN)).asHexString().isEqualTo("0A0000030001610000010200");
        assertThat(NbtWriter.write(root, LITTLE_ENDIAN)).asHexString().isEqualTo("0A0000030100610201000000");
    }

    @Test
    void readsBackEveryType() {
        for (ByteOrder order : List.of(BIG_ENDIAN, LITTLE_ENDIAN)) {
            assertThat(NbtReader.read("x", NbtWriter.write(EVERY_TYPE, order), order))
                    .isEqualTo(EVERY_TYPE);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "'', ends too soon",
        "080000, does not start with a compound",
        "0a00000d, no tag type 13",
        "0a00000c00007fffffff, ends too soon",
        "0a0000070000ffffffff, negative",
        "0a0000090000000000000100, no type"
    })
    void namesWhatIsWrong(String hex, String cause) {
        assertRefused(HexFormat.of().parseHex(hex), cause);
    }

    @Test
    void holdsToItsLimits() {
        byte[] deepest = HexFormat.of().parseHex("0a0000".repeat(64) + "00".repeat(64));
        assertThat(NbtWriter.write(NbtReader.read("x", deepest, BIG_ENDIAN), BIG_ENDIAN))
                .isEqualTo(deepest);
        assertRefused(HexFormat.of().parseHex("0a0000".repeat(65) + "00".repeat(65)), "deeper than the limit of 64");
        ListTag many = new ListTag(Tag.Type.COMPOUND, Collections.nCopies(NbtReader.MAX_TAGS, CompoundTag.EMPTY));
        assertRefused(NbtWriter.write(CompoundTag.EMPTY.with("a", many), BIG_ENDIAN), "250000 tags");
    }

    @Test
    void damagedDataIsOnlyEverRefused() {
        for (ByteOrder order : List.of(BIG_ENDIAN, LITTLE_ENDIAN)) {
            Fuzz.onlyRefuses(NbtWriter.write(EVERY_TYPE, order), 10_000, bytes -> NbtReader.read("x", bytes, order));
        }
    }

    private static void assertRefused(byte[] bytes, String cause) {
        assertThatThrownBy(() -> NbtReader.read("x.nbt", bytes, BIG_ENDIAN))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("x.nbt", cause);
    }
}

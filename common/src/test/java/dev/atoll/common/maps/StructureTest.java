package dev.atoll.common.maps;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.atoll.common.Refusal;
import dev.atoll.common.nbt.Fuzz;
import dev.atoll.common.nbt.NbtWriter;
import dev.atoll.common.nbt.Tag;
import dev.atoll.common.nbt.Tag.CompoundTag;
import dev.atoll.common.nbt.Tag.FloatTag;
import dev.atoll.common.nbt.Tag.IntTag;
import dev.atoll.common.nbt.Tag.ListTag;
import dev.atoll.common.nbt.Tag.StringTag;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;

class StructureTest {
    private static final CompoundTag STATES = one("direction", new IntTag(2));
    private static final CompoundTag CHEST = one("id", new StringTag("Chest"));
    private static final CompoundTag PIG = one("identifier", new StringTag("minecraft:pig"))
            .with("Pos", ListTag.of(new FloatTag(10.5f), new FloatTag(21), new FloatTag(-29.5f)));
    private static final ListTag BLOCKS = ints(0, 0, 0, 0, 0, 0, -1, 0, 0, 1, 0, 0);

    @Test
    void readsBlocksWithZFastestAndXSlowest() {
        Structure structure = parse(structure(BLOCKS, "9"));
        assertThat(structure.size()).isEqualTo(new BlockPos(2, 3, 2));
        assertThat(structure.palette().get(structure.blockAt(0, 1, 1, 1)))
                .isEqualTo(new Structure.BlockState("minecraft:chest", STATES, 7));
        assertThat(structure.blockAt(0, 1, 0, 0)).isEqualTo(Structure.VOID);
        assertThat(structure.blockAt(1, 0, 0, 1)).isZero();
        assertThat(structure.blockAt(1, 0, 0, 0)).isEqualTo(Structure.VOID);
        assertThat(structure.blockEntities()).isEqualTo(Map.of(new BlockPos(1, 1, 1), CHEST));
        assertThat(structure.entities()).containsExactly(new Structure.Entity("minecraft:pig", 0.5, 1, 0.5, PIG));
    }

    @Test
    void namesWhatIsWrong() {
        CompoundTag valid = structure(BLOCKS, "9");
        assertRefused(valid.with("format_version", new IntTag(2)), "format_version 2");
        assertRefused(valid.with("size", ints(1, 2)), "size is missing or malformed");
        assertRefused(valid.with("size", ints(2, -3, -2)), "less than 1");
        assertRefused(valid.with("size", ints(65536, 1, 65536)), "the limits are");
        assertRefused(valid.with("size", ints(1024, 5, 1024)), "the limits are");
        assertRefused(structure(ints(0), "9"), "has 1 blocks, but the size calls for 12");
        assertRefused(structure(ints(2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0), "9"), "entry 2 of a palette of 2");
        assertRefused(structure(BLOCKS, "12"), "'12', which is no block");
    }

    @Test
    void damagedStructuresAreOnlyEverRefused() {
        Fuzz.onlyRefuses(NbtWriter.write(structure(BLOCKS, "9"), LITTLE_ENDIAN), 10_000, StructureTest::parse);
    }

    private static CompoundTag structure(ListTag blocks, String chestIndex) {
        CompoundTag chest = one("name", new StringTag("minecraft:chest"))
                .with("states", STATES)
                .with("version", new IntTag(7));
        CompoundTag palette = one("block_palette", ListTag.of(one("name", new StringTag("minecraft:water")), chest))
                .with("block_position_data", one(chestIndex, one("block_entity_data", CHEST)));
        ListTag second = ints(-1, 0, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1);
        CompoundTag body = one("block_indices", ListTag.of(blocks, second))
                .with("entities", ListTag.of(PIG))
                .with("palette", one("default", palette));
        return one("format_version", new IntTag(1))
                .with("size", ints(2, 3, 2))
                .with("structure", body)
                .with("structure_world_origin", ints(10, 20, -30));
    }

    private static CompoundTag one(String key, Tag value) {
        return CompoundTag.EMPTY.with(key, value);
    }

    private static ListTag ints(int... values) {
        return ListTag.of(Arrays.stream(values).mapToObj(IntTag::new).toArray(Tag[]::new));
    }

    private static Structure parse(CompoundTag root) {
        return parse(NbtWriter.write(root, LITTLE_ENDIAN));
    }

    private static Structure parse(byte[] bytes) {
        return new StructureParser("a.mcstructure").parse(bytes);
    }

    private static void assertRefused(CompoundTag root, String cause) {
        assertThatThrownBy(() -> parse(root))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("a.mcstructure", cause);
    }
}

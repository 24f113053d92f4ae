package dev.atoll.coordinator.maps;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.atoll.common.Refusal;
import dev.atoll.common.maps.ArchiveLimits;
import dev.atoll.common.maps.BlockPos;
import dev.atoll.common.maps.Content;
import dev.atoll.common.maps.MapFormat;
import dev.atoll.common.maps.Structure;
import dev.atoll.common.maps.TemplatePackage;
import dev.atoll.common.nbt.NbtWriter;
import dev.atoll.common.nbt.Tag.CompoundTag;
import dev.atoll.common.nbt.Tag.IntTag;
import dev.atoll.common.nbt.Tag.ListTag;
import dev.atoll.common.nbt.Tag.StringTag;
import dev.atoll.coordinator.archive.Zips;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MapImportTest {
    private static final byte[] NOTHING = {};
    private static final CompoundTag SETTINGS = CompoundTag.EMPTY
            .with("LevelName", new StringTag("Arène"))
            .with("SpawnX", new IntTag(1))
            .with("SpawnY", new IntTag(64))
            .with("SpawnZ", new IntTag(-3));

    @TempDir
    Path dir;

    @Test
    void everyWrappingOfAWorldGivesTheSamePackage() throws IOException {
        ImportedMap plain = pack(bedrock(""));
        assertThat(plain.packaged().format()).isEqualTo(MapFormat.LEVELDB);
        assertThat(plain.warnings()).isEmpty();

        Map<String, byte[]> reordered = new TreeMap<>(Comparator.reverseOrder());
        reordered.putAll(with(bedrock("Mes cartes\\Arène\\"), "__MACOSX/._level.dat", NOTHING));
        assertThat(pack(reordered)).isEqualTo(plain);
        assertThat(pack(Map.of("v2/Arena.MCWORLD", Zips.of(bedrock(""))))).isEqualTo(plain);
        assertThat(MapImport.pack(unpack(), target())).isEqualTo(plain);
    }

    @Test
    void tellsTheTwoAnvilFormatsApart() throws IOException {
        assertThat(pack(anvil("version", 19133)).packaged().format()).isEqualTo(MapFormat.ANVIL);
        assertThat(pack(anvil("version", 19134)).packaged().format()).isEqualTo(MapFormat.ANVIL_PNX);
        assertThat(unpack().resolve("region")).isEmptyDirectory();
    }

    @Test
    void warnsOfWhatWillNotPlayAsItWasMade() throws IOException {
        assertWarned(anvil("DataVersion", 1343), "Java Edition");
        assertWarned(with(bedrock(""), "behavior_packs/a/manifest.json", NOTHING), "packs are not loaded");
        assertWarned(with(bedrock("map/"), "README.txt", NOTHING), "left out: README.txt");
        assertWarned(with(bedrock(""), "region/r.0.0.mca", NOTHING), "'region' is left out");
        assertThat(unpack().resolve("region")).doesNotExist();
    }

    @Test
    void refusesWhatNoEngineCouldLoad() throws IOException {
        Map<String, byte[]> two = bedrock("a/");
        two.putAll(bedrock("b/"));
        assertRefused(two, "2 worlds (a/, b/)");
        assertRefused(Map.of("notes.txt", NOTHING), "no world");
        assertRefused(with(bedrock(""), "level.dat", NOTHING), "level.dat: cannot be read as NBT");
        assertRefused(Map.of("level.dat", bedrock("").get("level.dat")), "db: is missing");
        assertRefused(Map.of("level.dat", anvil("version", 19133).get("level.dat")), "region: is missing");
        assertRefused(without("level.dat"), "but no level.dat");
        assertRefused(without("db/CURRENT"), "CURRENT: is missing");
        assertRefused(without("db/MANIFEST-000002"), "MANIFEST-000002: is missing");
        assertRefused(with(bedrock(""), "db/CURRENT", new byte[272]), "encrypted");
        assertRefused(anvil("DataVersion", 3465), "Java Edition world (1.13 or later)");
        assertRefused(anvil("version", 19132), "not Anvil");
        assertRefused(with(anvil("version", 19133), "region/r.0.0.mcr", NOTHING), "McRegion");
        assertRefused(with(anvil("version", 19133), "region/r.0.0.mca", new byte[100]), "r.0.0.mca: is truncated");
        assertRefused(Map.of("a.mcstructure", NOTHING, "b.mcstructure", NOTHING), "2 structures");
        assertRefused(Map.of("a.mcstructure", gzip(NOTHING)), "Java Edition structures");
    }

    @Test
    void refusesAnAnvilLevelFileThatIsCutShortOrExpandsTooFar() throws IOException {
        Map<String, byte[]> world = anvil("version", 19133);
        byte[] whole = world.get("level.dat");
        for (int length = 0; length < whole.length; length++) {
            assertRefused(with(world, "level.dat", Arrays.copyOf(whole, length)), "level.dat: ");
        }
        assertRefused(with(world, "level.dat", gzip(new byte[5 << 20])), "expands past the limit of 4 MiB");
    }

    @Test
    void takesAStructureBareOrZipped() throws IOException {
        IntTag one = new IntTag(1);
        CompoundTag body = CompoundTag.EMPTY.with("block_indices", ListTag.of(ListTag.of(new IntTag(-1))));
        CompoundTag root = CompoundTag.EMPTY
                .with("format_version", one)
                .with("size", ListTag.of(one, one, one))
                .with("structure", body);
        byte[] bytes = NbtWriter.write(root, ByteOrder.LITTLE_ENDIAN);
        ImportedMap bare = MapImport.pack(Files.write(dir.resolve("download"), bytes), target());
        assertThat(bare.warnings()).containsExactly("The structure has no blocks to stand on.");
        assertThat(pack(Map.of("builds/hut.mcstructure", bytes))).isEqualTo(bare);
        assertThat(unpack().resolve(TemplatePackage.STRUCTURE_FILE)).hasBinaryContent(bytes);
    }

    @Test
    void takesAWorldExportedFromTheGame() {
        ImportedMap map = MapImport.pack(sample("SampleParkourWorld.mcworld"), target());
        assertThat(map.packaged().format()).isEqualTo(MapFormat.LEVELDB);
        assertThat(map.packaged().contentBytes()).isEqualTo(63_390);
        assertThat(unpack().resolve("db/000797.log")).hasSize(10_129);
    }

    @Test
    void takesAStructureExportedFromTheGame() {
        ImportedMap map = MapImport.pack(sample("21room.mcstructure"), target());
        assertThat(map.warnings()).singleElement().asString().contains("minecraft:spider");
        Structure room = Structure.read(Content.of(unpack().resolve(TemplatePackage.STRUCTURE_FILE)));
        assertThat(room.size()).isEqualTo(new BlockPos(23, 9, 23));
        assertThat(room.blockEntities().keySet())
                .extracting(at -> room.palette()
                        .get(room.blockAt(0, at.x(), at.y(), at.z()))
                        .name())
                .hasSize(5)
                .containsOnly("minecraft:jigsaw");
    }

    private static Path sample(String name) {
        Path file = Path.of(System.getProperty("atoll.root", "."), "../shared/samples/maps", name);
        assumeTrue(Files.exists(file), "the sample map " + name + " is not installed");
        return file;
    }

    private static Map<String, byte[]> bedrock(String prefix) {
        ByteArrayOutputStream levelDat = new ByteArrayOutputStream();
        levelDat.writeBytes(new byte[8]);
        levelDat.writeBytes(NbtWriter.write(SETTINGS, ByteOrder.LITTLE_ENDIAN));
        Map<String, byte[]> files = new HashMap<>();
        files.put(prefix + "level.dat", levelDat.toByteArray());
        files.put(prefix + "db/CURRENT", "MANIFEST-000002\n".getBytes(UTF_8));
        files.put(prefix + "db/MANIFEST-000002", new byte[50]);
        return files;
    }

    private static Map<String, byte[]> anvil(String key, int value) throws IOException {
        CompoundTag root = CompoundTag.EMPTY.with("Data", SETTINGS.with(key, new IntTag(value)));
        return Map.of("level.dat", gzip(NbtWriter.write(root, ByteOrder.BIG_ENDIAN)), "region/", NOTHING);
    }

    private static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream gzipped = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(gzipped)) {
            out.write(bytes);
        }
        return gzipped.toByteArray();
    }

    private static Map<String, byte[]> with(Map<String, byte[]> files, String path, byte[] bytes) {
        Map<String, byte[]> more = new HashMap<>(files);
        more.put(path, bytes);
        return more;
    }

    private static Map<String, byte[]> without(String path) {
        Map<String, byte[]> files = bedrock("");
        files.remove(path);
        return files;
    }

    private Path target() {
        return dir.resolve("package");
    }

    private Path unpack() {
        Path folder = dir.resolve("unpacked");
        TemplatePackage.unpack(target(), folder, ArchiveLimits.DEFAULT);
        return folder;
    }

    private ImportedMap pack(Map<String, byte[]> files) throws IOException {
        return MapImport.pack(Files.write(dir.resolve("map.mctemplate"), Zips.of(files)), target());
    }

    private void assertWarned(Map<String, byte[]> files, String text) throws IOException {
        List<String> warnings = pack(files).warnings();
        assertThat(warnings).anyMatch(warning -> warning.contains(text));
    }

    private void assertRefused(Map<String, byte[]> files, String cause) {
        assertThatThrownBy(() -> pack(files))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("map.mctemplate", cause);
        assertThat(target()).doesNotExist();
    }
}

package dev.atoll.common.maps;

import static dev.atoll.common.maps.ArchiveLimits.DEFAULT;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.atoll.common.nbt.Fuzz;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TemplatePackageTest {
    private static final String LEVEL_DAT = "\11\0\0\0\4\0\0\0\12\0\0\0";

    @TempDir
    Path dir;

    private Path world;
    private Path zip;
    private Path copy;

    @BeforeEach
    void makeWorld() throws IOException {
        world = dir.resolve("world");
        zip = dir.resolve("package.zip");
        copy = dir.resolve("copy");
        write("level.dat", LEVEL_DAT);
        write("db/CURRENT", "MANIFEST-000002\n");
        write("db/MANIFEST-000002", "manifest");
        write("db/000003.log", "chunks");
    }

    @Test
    void keepsTheDataAndLeavesOutLocksLogsAndMarkers() throws IOException {
        TemplatePackage clean = TemplatePackage.packWorld(world, zip);
        for (String path : List.of("session.lock", "db/LOCK", "db/LOG", "db/LOG.old", "atoll-world.json")) {
            write(path, "not data");
        }
        assertThat(TemplatePackage.packWorld(world, zip)).isEqualTo(clean);
        assertThat(TemplatePackage.inspect(zip, DEFAULT)).isEqualTo(clean);
        assertThat(TemplatePackage.unpack(zip, copy, DEFAULT)).isEqualTo(clean);
        assertThat(Listing.ofFolder(copy, new Allowance(DEFAULT)).files())
                .containsOnlyKeys("level.dat", "db/CURRENT", "db/MANIFEST-000002", "db/000003.log");
        assertThat(copy.resolve("db/000003.log")).hasContent("chunks");
    }

    /** Stored templates are named by their hash, so these bytes must never change. */
    @Test
    void givesTheSameHashInEveryBuild() throws IOException {
        assertThat(TemplatePackage.packWorld(world, zip).sha256())
                .isEqualTo(HexFormat.of().formatHex(PackageManifest.newDigest().digest(Files.readAllBytes(zip))))
                .isEqualTo("cb714364950331cddb4a8ba50e0d972d0c391013e2b0580b06339d9bbaac1a8a");
    }

    @Test
    void aRefusedPackageLeavesNothingBehind() throws IOException {
        TemplatePackage.packWorld(world, zip);
        assertThatThrownBy(() -> TemplatePackage.unpack(zip, copy, new ArchiveLimits(10, 100, 30)))
                .hasMessageContaining("past the limit of 30 bytes");
        assertThat(copy).doesNotExist();
        byte[] bytes = Files.readAllBytes(zip);
        Files.write(zip, Arrays.copyOf(bytes, new String(bytes, ISO_8859_1).lastIndexOf("PK\3\4")));
        assertThatThrownBy(() -> TemplatePackage.unpack(zip, copy, DEFAULT)).hasMessageContaining("truncated");
        assertThat(copy).doesNotExist();
    }

    @Test
    void neverWritesOutsideItsFolderOrOverAnotherWorld() {
        PackageWriter.write(MapFormat.LEVELDB, new TreeMap<>(Map.of("../out", content(new byte[1]))), zip);
        assertThatThrownBy(() -> TemplatePackage.unpack(zip, copy, DEFAULT)).hasMessageContaining("escapes");
        assertThat(dir.resolve("out")).doesNotExist();
        assertThatThrownBy(() -> TemplatePackage.unpack(zip, world, DEFAULT)).hasMessageContaining("not empty");
        assertThat(world.resolve("level.dat")).exists();
    }

    @Test
    void refusesAFileThatChangesWhileItIsPacked() throws IOException {
        WorldFiles listed = WorldFiles.ofFolder(world, DEFAULT);
        write("db/000003.log", "chunks, and more");
        assertThatThrownBy(() -> TemplatePackage.packWorld(listed, zip))
                .hasMessageContainingAll("000003.log", "changed while");
        assertThat(dir.toFile().list()).containsExactly("world");
    }

    @Test
    void refusesADatabaseThatLacksATable() throws IOException {
        // Adds tables 4 and 5, of 3 bytes each, then deletes table 4.
        String manifest = "\0\0\0\0\17\0\1" + "\7\0\4\3\0\0" + "\7\0\5\3\0\0" + "\6\0\4";
        write("db/MANIFEST-000002", manifest);
        assertThatThrownBy(() -> TemplatePackage.packWorld(world, zip)).hasMessageContaining("000005.ldb: is missing");
        write("db/000005.ldb", "ab");
        assertThatThrownBy(() -> TemplatePackage.packWorld(world, zip)).hasMessageContaining("ldb: is truncated");
        write("db/000005.ldb", "abc");
        assertThat(TemplatePackage.packWorld(world, zip).files()).isEqualTo(5);
        Fuzz.onlyRefuses(manifest.getBytes(ISO_8859_1), 1_000, bytes -> {
            Files.write(world.resolve("db/MANIFEST-000002"), bytes);
            WorldFiles.ofFolder(world, DEFAULT);
        });
    }

    @Test
    void refusesANewerPackage() {
        assertThatThrownBy(() -> PackageManifest.parse("x", "version=2\n".getBytes(ISO_8859_1)))
                .hasMessageContaining("newer Atoll");
    }

    @Test
    void damagedPackagesAndLevelFilesAreOnlyEverRefused() throws IOException {
        TemplatePackage.packWorld(world, zip);
        Fuzz.onlyRefuses(
                Files.readAllBytes(zip), 3_000, bytes -> TemplatePackage.inspect(Files.write(zip, bytes), DEFAULT));
        Fuzz.onlyRefuses(LEVEL_DAT.getBytes(ISO_8859_1), 1_000, bytes -> LevelDat.read(content(bytes)));
    }

    private static Content content(byte[] bytes) {
        return new Content("x", bytes.length, Content.NO_CRC, () -> new ByteArrayInputStream(bytes));
    }

    private void write(String path, String text) throws IOException {
        Files.createDirectories(world.resolve(path).getParent());
        Files.writeString(world.resolve(path), text, ISO_8859_1);
    }
}

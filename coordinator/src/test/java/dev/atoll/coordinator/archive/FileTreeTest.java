package dev.atoll.coordinator.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.atoll.common.Refusal;
import dev.atoll.common.maps.ArchiveLimits;
import dev.atoll.v1.FailureCode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileTreeTest {
    @TempDir
    Path dir;

    @Test
    void leavesOutLitterAndTakesBackslashes() throws IOException {
        byte[] zip = Zips.named(
                UTF_8, "/", "My Map\\", "My Map\\db\\a b", "./c", "__MACOSX/x", "My Map/.DS_Store", "My Map/._db");
        assertThat(readAll(zip, ArchiveLimits.DEFAULT)).containsExactly("My Map/db/a b", "c");
    }

    @Test
    void readsAccentsHoweverTheyWereEncoded() throws IOException {
        for (byte[] zip : List.of(
                Zips.named(UTF_8, "café"),
                Zips.named(UTF_8, "cafe\u0301"),
                Zips.named(Charset.forName("IBM437"), "café"),
                Zips.named(ISO_8859_1, new String("café".getBytes(UTF_8), ISO_8859_1)))) {
            assertThat(readAll(zip, ArchiveLimits.DEFAULT)).containsExactly("café");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "../x, escapes",
        "b\\..\\..\\x, escapes",
        "/x, absolute",
        "C:\\x, absolute",
        "A/B, collides with 'a/b'",
        "a\\b, collides",
        "a, collides with a folder",
        "a/b/c, collides with a file",
        "x\ty, control character"
    })
    void refusesUnsafeNames(String name, String cause) throws IOException {
        assertRefused(Zips.named(UTF_8, "a/b", name), cause);
    }

    @ParameterizedTest
    @CsvSource({"52617221, a rar", "377abcaf, a 7z", "1f8b, tar.gz", "3c68, neither a zip", "'', is empty"})
    void namesWhatIsNotAZip(String head, String cause) {
        assertRefused(HexFormat.of().parseHex(head), cause);
    }

    @Test
    void refusesDamagedEncryptedAndLinkedEntries() throws IOException {
        byte[] zip = Zips.named(UTF_8, "a");
        assertRefused(Arrays.copyOf(zip, zip.length - 30), "truncated");
        assertRefused(directoryOf(zip).put(8, (byte) 9).array(), "encrypted");
        assertRefused(directoryOf(zip).put(10, (byte) 14).array(), "compression method 14");
        assertRefused(directoryOf(zip).putInt(16, 1).array(), "checksum");
        assertRefused(
                directoryOf(zip).put(5, (byte) 3).putInt(38, 0120777 << 16).array(), "link");
    }

    @Test
    void stopsAFileThatExpandsPastItsDeclaredSize() throws IOException {
        byte[] zip = Zips.of(Map.of("a", new byte[1 << 20]));
        assertRefused(directoryOf(zip).putInt(24, 10).array(), "more than its stated 10 bytes");
    }

    @Test
    void holdsToEachLimitExactly() throws IOException {
        byte[] zip = Zips.named(UTF_8, "a", "b/c");
        assertThat(readAll(zip, new ArchiveLimits(3, 4, 8))).hasSize(2);
        assertThatThrownBy(() -> readAll(zip, new ArchiveLimits(2, 4, 8))).hasMessageContaining("2 files and folders");
        assertThatThrownBy(() -> readAll(zip, new ArchiveLimits(3, 3, 8))).hasMessageContaining("for one file");
        assertThatThrownBy(() -> readAll(zip, new ArchiveLimits(3, 4, 7))).hasMessageContaining("total past");
    }

    @Test
    void givesUpOnALongDirectoryBeforeListingIt() throws IOException {
        // Litter costs no allowance, so only the meter on the directory can refuse this.
        String[] names = IntStream.range(0, 3_000).mapToObj(i -> "._" + i).toArray(String[]::new);
        assertThatThrownBy(() -> readAll(Zips.named(UTF_8, names), new ArchiveLimits(10, 4, 8)))
                .hasMessageContaining("10 files and folders");
    }

    @Test
    void nestedZipsShareTheLimitsOfTheOuterOne() throws IOException {
        byte[] pack = Zips.of(Map.of("big", new byte[1000]));
        Path addon = Files.write(dir.resolve("x.mcaddon"), Zips.of(Map.of("a.mcpack", pack, "b.mcpack", pack)));
        try (FileTree tree = FileTree.open(addon, new ArchiveLimits(10, 1000, 2000))) {
            assertThat(tree.nested("a.mcpack").file("big").read(1000)).hasSize(1000);
            assertThatThrownBy(() -> tree.nested("b.mcpack")).hasMessageContaining("x.mcaddon/b.mcpack/big: takes");
        }
    }

    @Test
    void readsAFolderButNoLinkInIt() throws IOException {
        Path file = Files.writeString(Files.createDirectory(dir.resolve("a")).resolve("b"), "text");
        Files.writeString(dir.resolve(".DS_Store"), "litter");
        try (FileTree tree = FileTree.open(dir)) {
            assertThat(tree.files()).containsOnlyKeys("a/b");
            assertThat(tree.file("a/b").read(4)).asString(UTF_8).isEqualTo("text");
        }
        Files.createSymbolicLink(dir.resolve("c"), file);
        assertThatThrownBy(() -> FileTree.open(dir)).hasMessageContaining("'c' is a link");
    }

    @Test
    void damagedZipsAreOnlyEverRefused() throws IOException {
        byte[] zip = Zips.named(UTF_8, "a/b", "é", "c/");
        Random random = new Random(1);
        int refused = 0;
        for (int round = 0; round < 3_000; round++) {
            byte[] damaged = zip.clone();
            for (int i = random.nextInt(4); i >= 0; i--) {
                damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();
            }
            try {
                readAll(damaged, ArchiveLimits.DEFAULT);
            } catch (Refusal e) {
                assertThat(e.code()).as("round %d", round).isEqualTo(FailureCode.FAILURE_CODE_BAD_INPUT);
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(1_000);
    }

    /** A copy of the zip, indexed from its first central directory record. */
    private static ByteBuffer directoryOf(byte[] zip) {
        int start = new String(zip, ISO_8859_1).indexOf("PK\1\2");
        return ByteBuffer.wrap(zip.clone()).position(start).slice().order(ByteOrder.LITTLE_ENDIAN);
    }

    private void assertRefused(byte[] zip, String cause) {
        assertThatThrownBy(() -> readAll(zip, ArchiveLimits.DEFAULT))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("map.bin", cause);
    }

    private List<String> readAll(byte[] zip, ArchiveLimits limits) throws IOException {
        try (FileTree tree = FileTree.open(Files.write(dir.resolve("map.bin"), zip), limits)) {
            tree.files().values().forEach(file -> file.read(1 << 20));
            return List.copyOf(tree.files().keySet());
        }
    }
}

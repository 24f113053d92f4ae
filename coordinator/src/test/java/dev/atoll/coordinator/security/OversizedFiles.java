package dev.atoll.coordinator.security;

import dev.atoll.common.Refusal;
import dev.atoll.common.config.YamlFile;
import dev.atoll.common.nbt.NbtReader;
import dev.atoll.coordinator.addons.AddonSource;
import dev.atoll.coordinator.maps.MapImport;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Makes a file that is over each limit, reads it, and prints the refusal. Anything else ends it with an error. */
final class OversizedFiles {
    private OversizedFiles() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[0]);
        StringBuilder laughs = new StringBuilder("a0: &a0 [x, x]\n");
        for (int i = 1; i < 40; i++) {
            laughs.append("a%d: &a%d [*a%d, *a%d]\n".formatted(i, i, i - 1, i - 1));
        }
        yaml(folder.resolve("large.yml"), "#".repeat(5 << 20));
        yaml(folder.resolve("deep.yml"), "[".repeat(100_000));
        yaml(folder.resolve("wide.yml"), "a: [" + "1,".repeat(1_500_000) + "]");
        yaml(folder.resolve("endless.yml"), "a: &a {<<: *a}");
        yaml(folder.resolve("laughs.yml"), laughs.toString());

        json(folder.resolve("deep"), "[".repeat(100_000));
        json(folder.resolve("wide"), "[" + "{},".repeat(3_000_000) + "]");

        zip(folder.resolve("bomb.zip"), 1, 257);
        zip(folder.resolve("many.zip"), 20_001, 0);

        nbt("deep.nbt", "0a0000".repeat(100_000));
        nbt("wide.nbt", "0a0000" + "0900000a" + "00400000" + "00".repeat(0x400001));
        nbt("long.nbt", "0a0000" + "070000" + "7fffffff");
    }

    private static void yaml(Path file, String text) throws IOException {
        Files.writeString(file, text);
        refused(() -> YamlFile.read(file));
    }

    private static void json(Path pack, String text) throws IOException {
        Files.writeString(Files.createDirectories(pack).resolve("manifest.json"), text);
        refused(() -> AddonSource.read(pack).close());
    }

    private static void zip(Path file, int entries, int mebibytesEach) throws IOException {
        byte[] mebibyte = new byte[1 << 20];
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            zip.setLevel(1);
            for (int entry = 0; entry < entries; entry++) {
                zip.putNextEntry(new ZipEntry("file-" + entry));
                for (int i = 0; i < mebibytesEach; i++) {
                    zip.write(mebibyte);
                }
            }
        }
        refused(() -> MapImport.pack(file, file.resolveSibling("packed")));
    }

    private static void nbt(String name, String hex) {
        refused(() -> NbtReader.read(name, HexFormat.of().parseHex(hex), ByteOrder.BIG_ENDIAN));
    }

    private static void refused(Runnable reading) {
        try {
            reading.run();
            System.out.println("accepted");
        } catch (Refusal refusal) {
            System.out.println(refusal.getMessage().replace('\\', '/'));
        }
    }
}

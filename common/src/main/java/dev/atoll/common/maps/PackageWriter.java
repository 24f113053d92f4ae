package dev.atoll.common.maps;

import dev.atoll.common.Refusal;
import dev.atoll.common.files.WholeFiles;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.time.LocalDateTime;
import java.util.HexFormat;
import java.util.SortedMap;
import java.util.UUID;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes template packages. Entries are stored, because what Deflate puts out depends on the machine's zlib. */
final class PackageWriter {
    // Not the first day of 1980, to which the JDK adds a field that depends on the time zone.
    private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private PackageWriter() {}

    static TemplatePackage write(MapFormat format, SortedMap<String, Content> files, Path target) {
        Path partial = target.resolveSibling(UUID.randomUUID() + ".partial");
        MessageDigest digest = PackageManifest.newDigest();
        try {
            WholeFiles.replace(target, partial, draft -> {
                try (OutputStream file = Files.newOutputStream(draft)) {
                    writeZip(format, files, new DigestOutputStream(new BufferedOutputStream(file), digest));
                }
            });
            String hash = HexFormat.of().formatHex(digest.digest());
            return new TemplatePackage(format, hash, Files.size(target), files.size(), TemplatePackage.sizeOf(files));
        } catch (IOException e) {
            throw Refusal.failed(target + ": cannot be written (" + e + ")");
        }
    }

    private static void writeZip(MapFormat format, SortedMap<String, Content> files, OutputStream out)
            throws IOException {
        byte[] manifest = new PackageManifest(format, files.size()).toBytes();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            Content.Opener opener = () -> new ByteArrayInputStream(manifest);
            store(zip, PackageManifest.PATH, new Content("manifest", manifest.length, Content.NO_CRC, opener));
            for (var file : files.entrySet()) {
                store(zip, file.getKey(), file.getValue());
            }
        }
    }

    private static void store(ZipOutputStream zip, String path, Content content) throws IOException {
        long crc = content.crc();
        if (crc == Content.NO_CRC) {
            CRC32 measured = new CRC32();
            content.copyTo(new CheckedOutputStream(OutputStream.nullOutputStream(), measured));
            crc = measured.getValue();
        }
        ZipEntry entry = new ZipEntry(path);
        entry.setMethod(ZipEntry.STORED);
        entry.setTimeLocal(FIXED_TIME);
        entry.setSize(content.size());
        entry.setCrc(crc);
        zip.putNextEntry(entry);
        new Content(content.name(), content.size(), crc, content.opener()).copyTo(zip);
    }
}

package dev.atoll.coordinator.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.atoll.common.Refusal;
import dev.atoll.common.maps.Allowance;
import dev.atoll.common.maps.Content;
import dev.atoll.common.maps.Listing;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.UnicodePathExtraField;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;

/** Lists a zip from its central directory, expanding nothing. */
final class ZipListing {
    private static final Charset CP437 = Charset.forName("IBM437");
    private static final Set<Integer> METHODS = Set.of(
            ZipMethod.STORED.getCode(),
            ZipMethod.DEFLATED.getCode(),
            ZipMethod.ENHANCED_DEFLATED.getCode(),
            ZipMethod.BZIP2.getCode());

    private ZipListing() {}

    /** Adds to {@code resources} what must stay open while the listed files are read. */
    static Listing read(Content file, SeekableByteChannel channel, Allowance allowance, List<Closeable> resources) {
        ArchiveKinds.refuseOthers(file);
        ZipFile zip = open(file, channel, allowance);
        resources.add(zip);
        Listing listing = new Listing(file.name(), allowance);
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            String name = nameOf(entry);
            if (entry.isUnixSymlink()) {
                listing.addLink(name);
            } else if (name.endsWith("/") || name.endsWith("\\")) {
                listing.addFolder(name);
            } else if (entry.getGeneralPurposeBit().usesEncryption()) {
                throw listing.refuse(name, "is encrypted; extract the zip with its password and give the folder");
            } else if (!METHODS.contains(entry.getMethod())) {
                throw listing.refuse(
                        name, "uses compression method " + entry.getMethod() + "; zip it again with Deflate");
            } else {
                listing.addFile(name, entry.getSize(), entry.getCrc(), () -> expand(zip, entry));
            }
        }
        return listing;
    }

    private static ZipFile open(Content file, SeekableByteChannel channel, Allowance allowance) {
        MeteredChannel metered = new MeteredChannel(channel, allowance.limits().entries());
        try {
            ZipFile zip = ZipFile.builder()
                    .setSeekableByteChannel(metered)
                    .setCharset(CP437)
                    .setUseUnicodeExtraFields(false)
                    .setIgnoreLocalFileHeader(true)
                    .get();
            metered.stopMetering();
            return zip;
        } catch (IOException | RuntimeException e) {
            if (metered.exhausted()) {
                throw allowance.tooManyEntries(file.name());
            }
            throw Refusal.badInput(file.name()
                    + (ArchiveKinds.isZip(file)
                            ? ": the zip is truncated or damaged; download or export it again"
                            : file.size() == 0 ? ": is empty" : ": is neither a zip nor a folder"));
        }
    }

    private static InputStream expand(ZipFile zip, ZipArchiveEntry entry) throws IOException {
        try {
            return zip.getInputStream(entry);
        } catch (RuntimeException e) {
            throw new IOException("damaged zip entry", e);
        }
    }

    /** macOS and Linux write UTF-8 without setting its flag, and CP437 with accents is almost never valid UTF-8. */
    private static String nameOf(ZipArchiveEntry entry) {
        byte[] raw = entry.getRawName();
        if (entry.getExtraField(UnicodePathExtraField.UPATH_ID) instanceof UnicodePathExtraField unicode) {
            CRC32 crc = new CRC32();
            crc.update(raw);
            if (crc.getValue() == unicode.getNameCRC32()) {
                return new String(unicode.getUnicodeName(), UTF_8);
            }
        }
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(raw)).toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(raw, CP437);
        }
    }
}

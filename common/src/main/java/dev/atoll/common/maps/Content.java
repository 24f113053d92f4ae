package dev.atoll.common.maps;

import dev.atoll.common.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;

/**
 * The bytes of one file, wherever they are kept. Reading them yields exactly {@code size} bytes or a refusal, so a size
 * that was checked against a limit can be relied on.
 *
 * @param name how messages refer to the file
 * @param crc the CRC-32 that the bytes must have, or {@link #NO_CRC}
 */
public record Content(String name, long size, long crc, Opener opener) {
    public static final long NO_CRC = -1;

    /** Opens the bytes from their start, any number of times. */
    @FunctionalInterface
    public interface Opener {
        InputStream open() throws IOException;
    }

    public static Content of(Path file) {
        try {
            return new Content(file.toString(), Files.size(file), NO_CRC, () -> Files.newInputStream(file));
        } catch (IOException e) {
            throw unreadable(file.toString(), e);
        }
    }

    public static Refusal unreadable(String name, Exception cause) {
        return Refusal.badInput(name + ": cannot be read (" + cause + ")");
    }

    /** A stream that reports every fault in the file as a {@link Refusal}. */
    public InputStream open() {
        try {
            return new Checked(opener.open());
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    /** The whole file, refused if it is longer than {@code maxBytes}. */
    public byte[] read(int maxBytes) {
        if (size > maxBytes) {
            throw Refusal.badInput(name + ": is larger than the limit of " + ArchiveLimits.describe(maxBytes));
        }
        return head(Integer.MAX_VALUE);
    }

    /** The first bytes of the file, fewer if it is shorter. */
    public byte[] head(int length) {
        try (InputStream in = open()) {
            return in.readNBytes(length);
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    /** Throws {@link IOException} only for a failure of {@code out}. */
    public void copyTo(OutputStream out) throws IOException {
        try (InputStream in = open()) {
            in.transferTo(out);
        }
    }

    private final class Checked extends InputStream {
        private final InputStream in;
        private final CRC32 seen = new CRC32();
        private long count;

        Checked(InputStream in) {
            this.in = in;
        }

        @Override
        public int read() {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) {
            if (length == 0) {
                return 0;
            }
            int read;
            try {
                read = in.read(buffer, offset, length);
            } catch (IOException | RuntimeException e) {
                // Decompressors answer damaged data with unchecked exceptions too.
                throw unreadable(name, e);
            }
            if (read >= 0) {
                count += read;
                seen.update(buffer, offset, read);
            }
            if (count > size || (read < 0 && count < size)) {
                throw Refusal.badInput(name + ": holds " + (count > size ? "more" : "less") + " than its stated " + size
                        + " bytes; it is damaged, or changed while it was read");
            }
            if (read < 0 && crc != NO_CRC && crc != seen.getValue()) {
                throw Refusal.badInput(name + ": fails its checksum; it is damaged, or changed while it was read");
            }
            return read;
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }
}

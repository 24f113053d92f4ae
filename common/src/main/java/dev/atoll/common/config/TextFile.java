package dev.atoll.common.config;

import dev.atoll.common.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** The one place where a file's bytes become text. */
public final class TextFile {
    public static final int MAX_BYTES = 64 << 20;
    /** For YAML, secrets and certificates. */
    public static final int MAX_SETTINGS_BYTES = 4 << 20;

    private TextFile() {}

    public static String read(Path file) {
        return read(file, MAX_BYTES);
    }

    public static String read(Path file, int maxBytes) {
        try (InputStream in = Files.newInputStream(file)) {
            // A pipe has no size, so what is read is counted too.
            boolean tooLarge = Files.size(file) > maxBytes;
            byte[] bytes = tooLarge ? new byte[0] : in.readNBytes(maxBytes + 1);
            if (tooLarge || bytes.length > maxBytes) {
                throw Refusal.badInput(file + ": larger than the limit of " + (maxBytes >> 20) + " MiB");
            }
            return decode(file.toString(), bytes);
        } catch (NoSuchFileException e) {
            throw Refusal.badInput(file + ": no such file");
        } catch (IOException e) {
            throw Refusal.badInput(
                    file + (Files.isDirectory(file) ? ": is a folder, not a file" : ": cannot be read: " + e));
        }
    }

    /**
     * Decodes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, and ends every line with a line feed. A
     * legacy code page is refused, because which one it is could only be guessed.
     */
    public static String decode(String source, byte[] bytes) {
        Charset charset = charsetOf(bytes);
        ByteBuffer in = ByteBuffer.wrap(bytes);
        try {
            String text = charset.newDecoder().decode(in).toString();
            return text.replaceFirst("^\uFEFF+", "").replace("\r\n", "\n").replace('\r', '\n');
        } catch (CharacterCodingException e) {
            long line = new String(bytes, 0, in.position(), charset)
                            .chars()
                            .filter(c -> c == '\n')
                            .count()
                    + 1;
            throw Refusal.badInput(source + ":" + line + ": not valid " + charset + "; save the file as UTF-8");
        }
    }

    private static Charset charsetOf(byte[] bytes) {
        if (bytes.length < 2) {
            return StandardCharsets.UTF_8;
        }
        boolean wide = bytes.length >= 4;
        if (wide && bytes[0] == 0 && bytes[1] == 0) {
            return Charset.forName("UTF-32BE");
        }
        if (wide && bytes[2] == 0 && bytes[3] == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (bytes[0] == 0 || (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF)) {
            return StandardCharsets.UTF_16BE;
        }
        if (bytes[1] == 0 || (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE)) {
            return StandardCharsets.UTF_16LE;
        }
        return StandardCharsets.UTF_8;
    }
}

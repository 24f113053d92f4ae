package dev.atoll.common.logins;

import static java.util.Objects.requireNonNull;

import com.google.common.hash.Hashing;
import com.google.common.primitives.Bytes;
import com.google.protobuf.Message;
import com.google.protobuf.Parser;
import dev.atoll.common.Log;
import dev.atoll.common.files.WholeFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** A message on disk that only its owner can read, and that is either whole or known to be damaged. It blocks. */
public record KeyFile<T extends Message>(Path path, Parser<T> parser) {
    private static final int CHECKSUM_BYTES = 4;

    /** Empty if there is none. One that is damaged is logged, and counts as none. */
    public Optional<T> read(Log log) {
        try {
            byte[] bytes = Files.readAllBytes(path);
            byte[] body = Arrays.copyOf(bytes, Math.max(0, bytes.length - CHECKSUM_BYTES));
            if (!Arrays.equals(bytes, sealed(body))) {
                throw new IOException("it is damaged");
            }
            return Optional.of(parser.parseFrom(body));
        } catch (NoSuchFileException e) {
            return Optional.empty();
        } catch (IOException e) {
            log.warn("Ignoring " + path + ": " + e.getMessage());
            return Optional.empty();
        }
    }

    public void write(T message) throws IOException {
        // A temporary file is born readable by its owner alone.
        Path draft = Files.createTempFile(Files.createDirectories(requireNonNull(path.getParent())), null, null);
        WholeFiles.write(path, draft, sealed(message.toByteArray()));
    }

    private static byte[] sealed(byte[] body) {
        return Bytes.concat(body, Hashing.crc32().hashBytes(body).asBytes());
    }
}

package dev.atoll.coordinator.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.hash.HashCode;
import com.google.common.hash.Hashing;
import com.google.common.hash.HashingInputStream;
import com.google.common.hash.HashingOutputStream;
import com.google.protobuf.InvalidProtocolBufferException;
import dev.atoll.common.Refusal;
import dev.atoll.common.link.Channels;
import dev.atoll.coordinator.store.Keyspace;
import dev.atoll.v1.BackupHeader;
import dev.atoll.v1.BackupPart;
import dev.atoll.v1.StoredPiece;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A backup on disk: the line {@code atoll-backup 1}, each {@link BackupPart} after its length in four bytes, a length
 * of zero, and the SHA-256 of everything before it. Neither writing nor reading holds more than a part in memory.
 */
public final class BackupFile {
    private static final int VERSION = 1;
    private static final String MAGIC = "atoll-backup ";
    private static final Pattern FIRST_LINE = Pattern.compile(MAGIC + "([1-9][0-9]{0,5})\n");
    private static final int MAX_FIRST_LINE = 32;
    private static final int SHA256_BYTES = 32;

    /** What a whole file holds. {@code keys} are the tables and logs that it mentions. */
    public record Summary(BackupHeader header, Set<String> keys, long bytes, String sha256) {}

    private BackupFile() {}

    /** The file appears only once it is whole, and is readable by its owner alone. */
    public static Summary write(Path file, Iterator<BackupPart> parts, boolean overwrite) {
        Path folder = requireNonNull(file.toAbsolutePath().getParent());
        try {
            Path draft = Files.createTempFile(folder, ".atoll-backup", ".part");
            draft.toFile().deleteOnExit();
            try {
                writeParts(draft, parts);
                Summary summary = read(draft, piece -> {});
                if (overwrite) {
                    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
                } else {
                    Files.move(draft, file);
                }
                return summary;
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw Refusal.failed("cannot write " + file + ": " + describe(e));
        }
    }

    /** Hands over each piece as it is read, so nothing may be made of them until this has returned. */
    public static Summary read(Path file, Consumer<StoredPiece> pieces) {
        try (InputStream raw = new BufferedInputStream(Files.newInputStream(file))) {
            HashingInputStream hashed = new HashingInputStream(Hashing.sha256(), raw);
            DataInputStream in = new DataInputStream(hashed);
            requireVersion(file, in);
            BackupPart first =
                    next(file, in).filter(BackupPart::hasHeader).orElseThrow(() -> damaged(file, "it has no header"));
            Set<String> keys = new TreeSet<>();
            boolean foreign = false;
            for (Optional<BackupPart> part = next(file, in); part.isPresent(); part = next(file, in)) {
                foreign |= !part.get().hasPiece();
                keys.add(part.get().getPiece().getKey());
                pieces.accept(part.get().getPiece());
            }
            HashCode actual = hashed.hash();
            if (!Arrays.equals(actual.asBytes(), raw.readNBytes(SHA256_BYTES + 1))) {
                throw damaged(file, "its checksum does not match");
            }
            if (foreign) {
                throw Refusal.badInput(file + " holds something that this release does not know: use a newer Atoll");
            }
            return new Summary(first.getHeader(), keys, Files.size(file), actual.toString());
        } catch (EOFException e) {
            throw damaged(file, "it is cut short");
        } catch (InvalidProtocolBufferException e) {
            throw damaged(file, "a record cannot be read");
        } catch (IOException e) {
            throw Refusal.badInput("cannot read " + file + ": " + describe(e));
        }
    }

    /** Refuses data of another format. {@code what} names the backup. */
    public static void requireReadable(String what, BackupHeader header) {
        if (header.getDataFormat() != Keyspace.FORMAT) {
            throw Refusal.badInput(
                    what + " holds data of format " + header.getDataFormat() + ", but this release reads format "
                            + Keyspace.FORMAT + ": restore it with Atoll " + header.getVersion());
        }
    }

    private static void writeParts(Path draft, Iterator<BackupPart> parts) throws IOException {
        try (FileOutputStream raw = new FileOutputStream(draft.toFile())) {
            HashingOutputStream hashed = new HashingOutputStream(Hashing.sha256(), new BufferedOutputStream(raw));
            DataOutputStream out = new DataOutputStream(hashed);
            out.write((MAGIC + VERSION + "\n").getBytes(UTF_8));
            while (parts.hasNext()) {
                byte[] part = parts.next().toByteArray();
                out.writeInt(part.length);
                out.write(part);
            }
            out.writeInt(0);
            out.flush();
            raw.write(hashed.hash().asBytes());
            raw.getFD().sync();
        }
    }

    private static void requireVersion(Path file, InputStream in) throws IOException {
        StringBuilder line = new StringBuilder();
        for (int next = 0; next != '\n' && next != -1 && line.length() < MAX_FIRST_LINE; line.append((char) next)) {
            next = in.read();
        }
        Matcher version = FIRST_LINE.matcher(line);
        if (!version.matches()) {
            throw line.indexOf(MAGIC) == 0
                    ? damaged(file, "its first line is changed, as by a transfer in text mode")
                    : Refusal.badInput(file + " is not an Atoll backup; if it is compressed, unpack it first");
        }
        if (Integer.parseInt(version.group(1)) != VERSION) {
            throw Refusal.badInput(file + " is a backup of version " + version.group(1)
                    + ", but this release reads version " + VERSION + ": use a newer Atoll");
        }
    }

    private static Optional<BackupPart> next(Path file, DataInputStream in) throws IOException {
        int length = in.readInt();
        if (length < 0 || length > Channels.MAX_MESSAGE_BYTES) {
            throw damaged(file, "a record has an impossible length");
        }
        byte[] bytes = new byte[length];
        in.readFully(bytes);
        return length == 0 ? Optional.empty() : Optional.of(BackupPart.parseFrom(bytes));
    }

    private static Refusal damaged(Path file, String sign) {
        return Refusal.badInput(file + " is damaged: " + sign);
    }

    private static String describe(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (e instanceof FileAlreadyExistsException) {
            return "it exists";
        }
        return e instanceof AccessDeniedException ? "permission denied" : String.valueOf(e.getMessage());
    }
}

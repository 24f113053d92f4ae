package dev.atoll.common.playerdata;

import dev.atoll.common.Log;
import dev.atoll.common.Refusal;
import dev.atoll.common.files.WholeFiles;
import dev.atoll.v1.SavePlayerData;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * Unanswered saves on disk, the newest of each session in a file of its own: "ATPD", the format and a CRC-32 of the
 * rest, four bytes each, and then the save. Its methods block.
 */
public final class Journal {
    private static final int MAGIC = 0x41545044;
    private static final int FORMAT = 1;
    private static final int HEADER = 12;
    private static final long MAX_BYTES = 16 << 20;
    private static final String SUFFIX = ".save";
    private static final String UNFINISHED = ".part";

    private final Path folder;

    public Journal(Path folder) {
        this.folder = folder;
    }

    /** A file that cannot be used is reported, and left where it is. */
    public List<SavePlayerData> load(Log log) {
        List<SavePlayerData> saves = new ArrayList<>();
        for (Path file : files()) {
            String name = file.getFileName().toString();
            try {
                if (name.endsWith(SUFFIX)) {
                    saves.add(read(file));
                } else if (name.endsWith(SUFFIX + UNFINISHED)) {
                    Files.delete(file);
                }
            } catch (IOException e) {
                log.warn("The unsent player data in " + file + " is left as it is: " + e.getMessage());
            }
        }
        return saves;
    }

    /** Either this save is on the disk afterwards, or the session's earlier one still is. */
    public void write(SavePlayerData save) throws IOException {
        byte[] body = save.toByteArray();
        byte[] bytes = ByteBuffer.allocate(HEADER + body.length)
                .putInt(MAGIC)
                .putInt(FORMAT)
                .putInt(checksum(ByteBuffer.wrap(body)))
                .put(body)
                .array();
        Path part = Files.createDirectories(folder).resolve(save.getSession() + SUFFIX + UNFINISHED);
        WholeFiles.write(folder.resolve(save.getSession() + SUFFIX), part, bytes);
    }

    public void delete(String session) throws IOException {
        Files.deleteIfExists(folder.resolve(session + SUFFIX));
    }

    private List<Path> files() {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        } catch (IOException e) {
            throw Refusal.failed("could not list the unsent player data in " + folder + ": " + e);
        }
    }

    private static SavePlayerData read(Path file) throws IOException {
        if (!Files.isRegularFile(file) || Files.size(file) > MAX_BYTES) {
            throw new IOException("it is not a save");
        }
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file));
        if (bytes.remaining() < HEADER || bytes.getInt() != MAGIC) {
            throw new IOException("it is not a save");
        }
        int format = bytes.getInt();
        if (format != FORMAT) {
            throw new IOException("it has format " + format + ", but this release reads format " + FORMAT);
        }
        if (bytes.getInt() != checksum(bytes.slice())) {
            throw new IOException("it is damaged");
        }
        SavePlayerData save = SavePlayerData.parseFrom(bytes);
        if (!file.getFileName().toString().equals(save.getSession() + SUFFIX)) {
            throw new IOException("it should be named " + save.getSession() + SUFFIX);
        }
        return save;
    }

    private static int checksum(ByteBuffer body) {
        CRC32 crc = new CRC32();
        crc.update(body);
        return (int) crc.getValue();
    }
}

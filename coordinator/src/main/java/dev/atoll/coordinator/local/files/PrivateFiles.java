package dev.atoll.coordinator.local.files;

import static java.util.Objects.requireNonNull;

import dev.atoll.common.Refusal;
import dev.atoll.common.config.TextFile;
import dev.atoll.common.files.WholeFiles;
import dev.atoll.common.link.Tokens;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.HexFormat;

/** Files that only their owner can read, and that a crash never leaves half written. */
public final class PrivateFiles {
    private PrivateFiles() {}

    /** Makes the folder for its owner alone. One that exists is left as it is. */
    public static void createFolder(Path folder) throws IOException {
        if (Files.isDirectory(folder)) {
            return;
        }
        Files.createDirectories(folder);
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
        }
    }

    public static void write(Path file, String text) throws IOException {
        Path folder = Files.createDirectories(requireNonNull(file.getParent()));
        // A temporary file is born readable by its owner alone.
        Path draft = Files.createTempFile(folder, ".atoll", ".tmp");
        WholeFiles.write(file, draft, text.getBytes(StandardCharsets.UTF_8));
    }

    public static String newSecret() {
        byte[] random = new byte[24];
        new SecureRandom().nextBytes(random);
        return HexFormat.of().formatHex(random);
    }

    /** The secret that the file holds, which is made up if there is no such file. */
    public static String secret(Path file) throws IOException {
        if (!Files.exists(file)) {
            write(file, newSecret() + "\n");
        }
        String text = TextFile.read(file);
        try {
            return Tokens.require(text);
        } catch (Refusal e) {
            throw Refusal.badInput(file + ": " + e.getMessage() + "; delete the file to have a new one made");
        }
    }
}

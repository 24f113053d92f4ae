package dev.atoll.common.files;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Replaces a file in one step, by way of a draft beside it. A failure leaves the file as it was. It blocks. */
public final class WholeFiles {
    /** Makes the draft. */
    @FunctionalInterface
    public interface Drafting {
        void write(Path draft) throws IOException;
    }

    private WholeFiles() {}

    /** For a file that has one writer. The bytes reach the disk before they get its name. */
    public static void write(Path file, byte[] bytes) throws IOException {
        write(file, file.resolveSibling(file.getFileName() + ".new"), bytes);
    }

    public static void write(Path file, Path draft, byte[] bytes) throws IOException {
        replace(file, draft, to -> Files.write(to, bytes, CREATE, TRUNCATE_EXISTING, SYNC));
    }

    /** Does not wait for the disk, so after a power cut the file may be short. */
    public static void replace(Path file, Path draft, Drafting drafting) throws IOException {
        try {
            drafting.write(draft);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}

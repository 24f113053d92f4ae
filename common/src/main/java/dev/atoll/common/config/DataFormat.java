package dev.atoll.common.config;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.atoll.common.Refusal;
import dev.atoll.common.files.WholeFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The version of everything that a plugin keeps on disk: a number in the file {@code format} of its folder. */
public final class DataFormat {
    /** Also the version of a folder that has no such file. */
    static final int CURRENT = 1;

    private DataFormat() {}

    /** Refuses data that this release cannot read, before anything has touched it. Blocks. */
    public static void claim(Path folder) {
        Path file = folder.resolve("format");
        if (!Files.exists(file)) {
            mark(file);
            return;
        }
        String found = TextFile.read(file).strip();
        if (!found.matches("[0-9]{1,9}")) {
            throw Refusal.failed(file
                    + " should hold the number of a format: restore it, or delete it if the data is from this release");
        }
        if (Integer.parseInt(found) > CURRENT) {
            throw Refusal.refused("the data in " + folder + " has format " + found + ", but this release reads format "
                    + CURRENT + ": run a newer Atoll");
        }
    }

    private static void mark(Path file) {
        try {
            WholeFiles.write(file, (CURRENT + "\n").getBytes(US_ASCII));
        } catch (IOException fullOrReadOnly) {
            // No file means this very format, so nothing is lost.
        }
    }
}

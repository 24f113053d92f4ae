package dev.atoll.testbed.faults;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file system in memory, mounted over a shard's folder so that a test can fill it. */
record SmallDisk(Path folder) {
    /** False where mounting is not allowed. */
    boolean mount() throws IOException {
        return run("mount", "-t", "tmpfs", "-o", "size=192m", "tmpfs", "" + Files.createDirectories(folder));
    }

    /** Does nothing if it is not mounted. */
    void unmount() {
        if (Files.isDirectory(folder)) {
            run("umount", "-l", folder.toString());
        }
    }

    void fill() throws IOException {
        byte[] page = new byte[4096];
        try (OutputStream out = Files.newOutputStream(ballast())) {
            // Bounded, in case it is not the small disk after all.
            for (int pages = 0; pages < 192 * 256; pages++) {
                out.write(page);
            }
        } catch (IOException full) {
            return;
        }
        throw new IllegalStateException(folder + " did not fill up");
    }

    void free() throws IOException {
        Files.deleteIfExists(ballast());
    }

    private Path ballast() {
        return folder.resolve("ballast");
    }

    private static boolean run(String... command) {
        try {
            Process process = new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            return process.onExit().join().exitValue() == 0;
        } catch (IOException noSuchProgram) {
            return false;
        }
    }
}

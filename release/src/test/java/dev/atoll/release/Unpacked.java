package dev.atoll.release;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** The archive, as {@code unzip} leaves it outside the checkout, under a path with a space in it. */
record Unpacked(Path root) {
    static Unpacked into(Path folder) throws IOException {
        Path archive;
        try (Stream<Path> built = Files.list(Run.CHECKOUT.resolve("release/target"))) {
            archive = built.filter(file -> file.toString().endsWith(".zip"))
                    .max(Comparator.comparing(file -> file.toFile().lastModified()))
                    .orElseThrow();
        }
        Path target = folder.resolve("my downloads");
        try (ZipFile zip = ZipFile.builder().setPath(archive).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                Path file = target.resolve(entry.getName());
                if (!entry.isDirectory()) {
                    Files.createDirectories(file.getParent());
                    try (InputStream bytes = zip.getInputStream(entry)) {
                        Files.copy(bytes, file);
                    }
                    file.toFile().setExecutable((entry.getUnixMode() & 0100) != 0);
                }
            }
        }
        return new Unpacked(target.resolve(archive.getFileName().toString().replace(".zip", "")));
    }

    /** Runs the launcher from the folder above. */
    Run atoll(String... arguments) {
        List<String> command = Stream.concat(Stream.of(root.resolve("atoll").toString()), Stream.of(arguments))
                .toList();
        return Run.of(root.getParent(), Map.of("ATOLL_JAVA_OPTS", "-XX:TieredStopAtLevel=1"), "", command);
    }
}

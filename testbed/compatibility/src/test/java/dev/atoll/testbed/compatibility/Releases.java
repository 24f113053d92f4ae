package dev.atoll.testbed.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The folders of {@code testbed/releases}. */
final class Releases {
    static final Path ROOT = Path.of(System.getProperty("atoll.root"));
    /** Names the release that this build is to be recorded as. */
    static final String RECORD = "atoll.record";

    private static final Path FOLDER = ROOT.resolve("testbed/releases");

    private Releases() {}

    static List<Path> all() throws IOException {
        try (Stream<Path> folders = Files.list(FOLDER)) {
            return folders.filter(Files::isDirectory).sorted().toList();
        }
    }

    /** What a release has promised is never recorded again. */
    static Path record(Path sources, String name) throws IOException {
        Path copy = Files.createDirectories(FOLDER.resolve(System.getProperty(RECORD)))
                .resolve(name);
        assertThat(copy).doesNotExist();
        try (Stream<Path> files = Files.walk(sources)) {
            for (Path file : files.toList()) {
                Files.copy(file, copy.resolve(sources.relativize(file)));
            }
        }
        return copy;
    }
}

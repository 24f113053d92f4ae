package dev.atoll.testbed.linkage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.jspecify.annotations.Nullable;

/** The committed record of what has been checked against one real engine. */
record CheckedList(String engine, Path file) {
    /**
     * Returns what is wrong with a plugin.
     *
     * @param engineJar the real engine, if it is at hand
     * @param update whether to rewrite the list, which happens only if the real engine meets every need
     */
    List<String> check(Plugin plugin, @Nullable Path engineJar, boolean update) throws IOException {
        if (!plugin.strays().isEmpty()) {
            return plugin.strays();
        }
        Needs needs = plugin.needs();
        if (engineJar != null) {
            Classes real = Classes.in(List.of(engineJar));
            List<String> unmet = needs.unmetBy(real);
            if (!unmet.isEmpty()) {
                return unmet;
            }
            if (update) {
                write(versionOf(engineJar), needs.linesFor(real));
            }
        }
        return needs.unmetBy(lines());
    }

    Set<String> lines() throws IOException {
        if (!Files.exists(file)) {
            return Set.of();
        }
        return Files.readAllLines(file).stream()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private void write(String version, Set<String> lines) throws IOException {
        Files.writeString(
                file,
                "# Checked against " + engine + " " + version + "\n"
                        + "# Written by the linkage check: see docs/testing.md. Do not edit.\n"
                        + lines.stream().map(line -> line + "\n").collect(Collectors.joining()));
    }

    /** Both engines record the commit that they were built from. */
    private static String versionOf(Path engineJar) throws IOException {
        Properties git = new Properties();
        try (JarFile jar = new JarFile(engineJar.toFile())) {
            ZipEntry entry = jar.getEntry("git.properties");
            if (entry != null) {
                try (InputStream in = jar.getInputStream(entry)) {
                    git.load(in);
                }
            }
        }
        String version = Stream.of("git.tags", "git.build.version")
                .map(git::getProperty)
                .filter(Objects::nonNull)
                .filter(value -> !value.isBlank())
                .findFirst()
                .orElseGet(() -> String.valueOf(engineJar.getFileName()));
        return version + " (commit " + git.getProperty("git.commit.id.abbrev", "unknown") + ")";
    }
}

package dev.atoll.coordinator.security;

import static org.assertj.core.api.Assertions.assertThat;

import dev.atoll.coordinator.commands.RoutingSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the figures in docs/limits.md to the constants that they name. Most are in modules that are built later. */
class LimitsPageTest {
    private static final Path ROOT = Path.of("..");
    private static final Pattern ROW =
            Pattern.compile("\\|[^|]+\\| ([0-9,]+)( KiB| MiB)?[^|]*\\|.*`((?:\\w+/)?\\w+)\\.([\\w-]+)` \\|");

    @Test
    void everyFigureIsTheOneInTheCode() throws IOException {
        List<Path> sources = new ArrayList<>();
        for (String module : List.of("common", "coordinator", "shard-plugin/core", "proxy-plugin/core")) {
            try (Stream<Path> files = Files.walk(ROOT.resolve(module).resolve("src/main/java"))) {
                files.forEach(sources::add);
            }
        }
        List<String> rows = Files.readAllLines(ROOT.resolve("docs/limits.md")).stream()
                .filter(line -> line.startsWith("| ") && !line.startsWith("| What "))
                .toList();

        assertThat(rows).hasSizeGreaterThan(30);
        for (String row : rows) {
            Matcher cells = ROW.matcher(row);
            assertThat(cells.matches()).as("a figure and its source in %s", row).isTrue();
            int shift = cells.group(2) == null ? 0 : cells.group(2).equals(" KiB") ? 10 : 20;
            long actual = cells.group(3).equals("routing")
                    ? routingDefault(cells.group(4))
                    : constant(sources, cells.group(3), cells.group(4));
            assertThat(actual).as(row).isEqualTo(Long.parseLong(cells.group(1).replace(",", "")) << shift);
        }
    }

    private static long routingDefault(String key) {
        RoutingSettings defaults = RoutingSettings.read(Optional.empty());
        return Map.of(
                        "max-length", defaults.maxLength(),
                        "player-rate", defaults.playerRate(),
                        "console-rate", defaults.consoleRate())
                .get(key);
    }

    private static long constant(List<Path> sources, String type, String name) throws IOException {
        List<Path> files =
                sources.stream().filter(file -> file.endsWith(type + ".java")).toList();
        assertThat(files).as(type).hasSize(1);
        Matcher declared = Pattern.compile(" " + name + " = (?:Duration\\.of\\w+\\()?([0-9_]+)L?(?: << ([0-9]+))?\\)?;")
                .matcher(Files.readString(files.get(0)));
        assertThat(declared.find()).as("%s in %s", name, files.get(0)).isTrue();
        return Long.parseLong(declared.group(1).replace("_", ""))
                << (declared.group(2) == null ? 0 : Integer.parseInt(declared.group(2)));
    }
}

package dev.atoll.testbed.structure;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual against itself, and its settings against the code that reads them. */
class ManualTest {
    private static final Path README = Product.ROOT.resolve("README.md");
    private static final Path DOCS = Product.ROOT.resolve("docs");
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)#?([^)]*)\\)");
    private static final Pattern VARIABLE = Pattern.compile("\\bATOLL_[A-Z_]*[A-Z]\\b");
    /** Every reader of YAML names the keys that it takes in a call to {@code Section.only}. */
    private static final Pattern KEY_LIST = Pattern.compile("\\.only\\(([^)]*)\\)");

    private static final Pattern QUOTED = Pattern.compile("\"([^\"]+)\"");

    static List<Path> pages() throws IOException {
        return Stream.concat(Stream.of(README), Product.filesIn(DOCS, ".md").stream())
                .toList();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsSomewhere(Path page) throws IOException {
        for (MatchResult link : LINK.matcher(Files.readString(page)).results().toList()) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertThat(target).as(link.group()).exists();
            if (!link.group(2).isEmpty()) {
                assertThat(anchorsIn(target)).as(link.group()).contains(link.group(2));
            }
        }
    }

    @Test
    void theReadmeListsEveryPage() throws IOException {
        assertThat(Files.readString(README))
                .contains(Product.filesIn(DOCS, ".md").stream()
                        .map(page -> "(docs/" + page.getFileName() + ")")
                        .toList());
    }

    @Test
    void everyKeyThatIsReadIsDescribed() throws IOException {
        Set<String> described = Pattern.compile("(?s)```.*?```|`[^`]+`")
                .matcher(textOf(pages()))
                .results()
                .flatMap(code -> Stream.of(code.group().split("[^a-z-]+")))
                .collect(Collectors.toSet());

        assertThat(keysRead())
                .contains("listen", "sync-group", "on-mismatch", "warm-pool")
                .isSubsetOf(described);
    }

    @Test
    void everyKeyInTheReferenceIsRead() throws IOException {
        List<String> listed = Files.readAllLines(DOCS.resolve("configuration.md")).stream()
                .filter(line -> line.matches("\\| `[a-z].*"))
                .flatMap(row -> Pattern.compile("`([a-z.-]+)`")
                        .matcher(row.split("\\|")[1])
                        .results())
                .flatMap(key -> Stream.of(key.group(1).split("\\.")))
                .toList();

        assertThat(listed).isNotEmpty().isSubsetOf(keysRead());
    }

    @Test
    void everyVariableThatIsReadIsDescribed() throws IOException {
        Set<String> read = found(QUOTED, textOf(Product.sources()), 1);
        read.removeIf(VARIABLE.asMatchPredicate().negate());

        assertThat(read).contains("ATOLL_HOME").isSubsetOf(found(VARIABLE, textOf(pages()), 0));
    }

    private static Set<String> keysRead() throws IOException {
        List<Path> readers = new ArrayList<>();
        for (Path source : Product.sources()) {
            if (Files.readString(source).contains("import dev.atoll.common.config.")) {
                readers.add(source);
            }
        }
        return found(QUOTED, String.join(",", found(KEY_LIST, textOf(readers), 1)), 1);
    }

    /** As GitHub makes them from headings. */
    private static List<String> anchorsIn(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.matches("#+ .*"))
                .map(heading -> heading.replaceFirst("#+ ", "")
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private static Set<String> found(Pattern pattern, String text, int group) {
        return pattern.matcher(text)
                .results()
                .map(match -> match.group(group))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static String textOf(List<Path> files) throws IOException {
        StringBuilder text = new StringBuilder();
        for (Path file : files) {
            text.append(Files.readString(file)).append('\n');
        }
        return text.toString();
    }
}

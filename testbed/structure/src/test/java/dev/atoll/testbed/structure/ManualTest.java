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

/** The manual against itself, and against the keys and variables that the code reads. */
class ManualTest {
    private static final Path README = Product.ROOT.resolve("README.md");
    private static final Path DOCS = Product.ROOT.resolve("docs");
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)#?([^)]*)\\)");
    private static final Pattern VARIABLE = Pattern.compile("\\bATOLL_[A-Z_]*[A-Z]\\b");
    /** Every reader of YAML names the keys that it takes in a call to {@code Section.only}. */
    private static final Pattern KEY_LIST = Pattern.compile("\\.only\\(([^)]*)\\)");

    private static final Pattern QUOTED = Pattern.compile("\"([^\"]+)\"");

    /** A line of the CLI. The launcher runs {@code demo} and {@code bench} itself, and "..." stands for any command. */
    private static final Pattern TYPED = Pattern.compile(
            "(?m)(?:^|`|\\$ |\\./|/(?=atoll\"))atoll\"? (?!demo|bench|\\w+ \\.\\.\\.)([a-z][^`#|\\n]*)");

    private static final Pattern OPTION = Pattern.compile("--[a-z][a-z-]*");

    static Stream<Path> guides() throws IOException {
        return pages().stream().filter(page -> !page.endsWith("cli.md"));
    }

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

    @ParameterizedTest
    @MethodSource("guides")
    void everyCommandAndOptionThatIsTypedExists(Path page) throws IOException {
        // The coordinator's tests hold that page to the code.
        List<String> reference =
                List.of(Files.readString(DOCS.resolve("cli.md")).split("\n### atoll "));
        for (MatchResult typed : TYPED.matcher(Files.readString(page)).results().toList()) {
            String words = typed.group(1) + " ";
            List<String> sections = reference.stream()
                    .filter(section -> words.startsWith(section.substring(0, section.indexOf('\n')) + " "))
                    .toList();
            Set<String> options = found(OPTION, words, 0);
            options.removeAll(Set.of("--json", "--help"));

            assertThat(sections).as(typed.group()).hasSize(1);
            assertThat(options)
                    .as(typed.group())
                    .isSubsetOf(found(OPTION, sections.get(0).replaceAll("--\\[no-](\\w+)", "--$1 --no-$1"), 0));
        }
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

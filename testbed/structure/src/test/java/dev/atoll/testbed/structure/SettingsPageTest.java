package dev.atoll.testbed.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.ForwardingMap;
import dev.atoll.common.Refusal;
import dev.atoll.common.config.YamlFile;
import dev.atoll.coordinator.server.CoordinatorSettings;
import dev.atoll.proxy.ProxySettings;
import dev.atoll.shard.ShardSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds the tables of docs/configuration.md to what each process does with its config file. */
class SettingsPageTest {
    private static final String SECRET = "0123456789abcdef-";
    private static final Map<String, String> LINK =
            Map.of("coordinators", "127.0.0.1:7420", "token", SECRET, "name", "one");
    /** How a reader refuses an unknown key. */
    private static final Pattern KEYS_HERE = Pattern.compile("the keys here are (.*)");

    private static final Pattern CODE = Pattern.compile("`([^`]+)`");

    enum Program {
        COORDINATOR(
                List.of("Coordinator"),
                Map.of(
                        "redis", "redis://127.0.0.1",
                        "tokens.admin", SECRET + "admin",
                        "tokens.shard", SECRET + "shard",
                        "tokens.proxy", SECRET + "proxy"),
                CoordinatorSettings::read),
        SHARD(List.of("Both plugins", "Shard"), LINK, (file, env) -> ShardSettings.read(YamlFile.read(file), env)),
        PROXY(List.of("Both plugins", "Proxy"), LINK, (file, env) -> ProxySettings.read(YamlFile.read(file), env));

        final List<String> headings;
        final Map<String, String> leastConfig;
        final BiFunction<Path, Map<String, String>, Object> reader;

        Program(List<String> headings, Map<String, String> least, BiFunction<Path, Map<String, String>, Object> read) {
            this.headings = headings;
            this.leastConfig = least;
            this.reader = read;
        }
    }

    private record Row(String key, String otherwise, String variable) {}

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void listsTheKeysThatAreTakenAndNoOthers(Program program) throws IOException {
        List<String> listed = rows(program).stream().map(Row::key).toList();

        // A key such as tls takes a value or a section, and so has a row beside those of its keys.
        assertThat(listed)
                .filteredOn(key -> listed.stream().noneMatch(other -> other.startsWith(key + ".")))
                .containsExactlyInAnyOrderElementsOf(keysUnder("", program));
    }

    @ParameterizedTest
    @EnumSource
    void writingADefaultChangesNothing(Program program) throws IOException {
        Object unset = read(program, program.leastConfig, Map.of());

        assertThat(rows(program))
                .filteredOn(row -> CODE.matcher(row.otherwise()).matches())
                .isNotEmpty()
                .allSatisfy(row -> assertThat(readWith(program, row.key(), unquoted(row.otherwise())))
                        .as(row.key())
                        .usingRecursiveComparison()
                        // These hold no default, and cannot be compared.
                        .ignoringFields("credentials", "messages", "redis.uri", "redis.tls", "link.access.token")
                        .isEqualTo(unset));
    }

    @ParameterizedTest
    @EnumSource
    void aKeyIsRequiredIfThePageSaysSo(Program program) throws IOException {
        assertThat(rows(program))
                .filteredOn(row -> row.otherwise().equals("required"))
                .map(Row::key)
                .containsExactlyInAnyOrderElementsOf(program.leastConfig.keySet());
        for (String key : program.leastConfig.keySet()) {
            assertThatThrownBy(() -> readWith(program, key, ""))
                    .isInstanceOf(Refusal.class)
                    .hasMessageContaining("'" + key + "' is missing");
        }
    }

    @ParameterizedTest
    @EnumSource
    void listsTheVariablesThatAreLookedUpAndNoOthers(Program program) throws IOException {
        Set<String> asked = new TreeSet<>();
        read(program, program.leastConfig, new ForwardingMap<String, String>() {
            @Override
            protected Map<String, String> delegate() {
                return Map.of();
            }

            @Override
            public String get(Object name) {
                asked.add(name.toString().replaceFirst("_FILE$", ""));
                return super.get(name);
            }
        });
        if (program == Program.COORDINATOR) {
            // It looks for these only once it has a certificate.
            asked.addAll(List.of("ATOLL_TLS_CA", "ATOLL_TLS_SERVER_NAME"));
        }

        assertThat(rows(program).stream().map(Row::variable).filter(name -> !name.isEmpty()))
                .containsExactlyInAnyOrderElementsOf(asked);
    }

    /** Puts an unknown key below the prefix. If that is a section, the refusal lists its keys. */
    private List<String> keysUnder(String prefix, Program program) throws IOException {
        List<String> keys = new ArrayList<>();
        try {
            readWith(program, prefix + "unknown", "1");
        } catch (Refusal refusal) {
            for (MatchResult known :
                    KEYS_HERE.matcher(refusal.getMessage()).results().toList()) {
                for (String key : known.group(1).split(", ")) {
                    List<String> inner = keysUnder(prefix + key + ".", program);
                    keys.addAll(inner.isEmpty() ? List.of(prefix + key) : inner);
                }
            }
        }
        return keys;
    }

    private Object readWith(Program program, String key, String value) throws IOException {
        Map<String, String> config = new HashMap<>(program.leastConfig);
        config.keySet().removeIf(other -> key.startsWith(other + "."));
        config.put(key, value);
        return read(program, config, Map.of());
    }

    private Object read(Program program, Map<String, String> config, Map<String, String> environment)
            throws IOException {
        return program.reader.apply(Files.writeString(folder.resolve("config.yml"), yaml(config)), environment);
    }

    /** Nests the keys at their dots. */
    private static String yaml(Map<String, String> config) {
        Map<String, String> values = new HashMap<>();
        Map<String, Map<String, String>> sections = new HashMap<>();
        config.forEach((key, value) -> {
            String[] parts = key.split("\\.", 2);
            if (parts.length == 1) {
                values.put(key, value);
            } else {
                sections.computeIfAbsent(parts[0], unused -> new HashMap<>()).put(parts[1], value);
            }
        });
        sections.forEach((key, section) -> values.put(key, "\n" + yaml(section).indent(2)));
        return values.entrySet().stream()
                .map(entry -> entry.getKey() + ": " + entry.getValue())
                .collect(Collectors.joining("\n"));
    }

    private static List<Row> rows(Program program) throws IOException {
        List<Row> rows = new ArrayList<>();
        boolean ours = false;
        for (String line : Files.readAllLines(Product.ROOT.resolve("docs/configuration.md"))) {
            if (line.startsWith("## ")) {
                ours = program.headings.contains(line.substring(3));
            } else if (ours && line.startsWith("| `")) {
                String[] cells = line.split(" *\\| *");
                rows.add(new Row(unquoted(cells[1]), cells[2], unquoted(cells[3])));
            }
        }
        return rows;
    }

    private static String unquoted(String cell) {
        return CODE.matcher(cell)
                .results()
                .map(code -> code.group(1))
                .findFirst()
                .orElse("");
    }
}

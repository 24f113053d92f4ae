package dev.atoll.coordinator.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.atoll.coordinator.testing.SimulatedShard;
import dev.atoll.coordinator.testing.TestNetwork;
import dev.atoll.v1.GameMode;
import dev.atoll.v1.PlayerState;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SelectCommandTest {
    /** Model-labelled cases that are kept beside the repository, where they are present. */
    private static final Path CASES = Path.of(System.getProperty("atoll.root", ".."), "..", "shared", "selectors");

    private static final String ROW = """
            {"name": "Zoë B", "shard": "s", "world": "w", "game": null, "x": 0, "y": 1.5, "z": 0, "yaw": 0, \
            "pitch": 0, "level": 3, "gamemode": "creative", "alive": true, "tags": ["vip"], "scores": {"wins": 2}}""";

    @RegisterExtension
    final TestNetwork network = new TestNetwork();

    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> givesTheListedAnswers() throws IOException {
        assumeTrue(Files.isDirectory(CASES), "There are no cases at " + CASES);
        return new ObjectMapper()
                .readTree(CASES.resolve("cases.json").toFile())
                .valueStream()
                .map(example -> dynamicTest(example.get("selector").asText(), () -> {
                    TestNetwork.Result result = select(
                            CASES.resolve("roster.json"),
                            example.get("selector").asText(),
                            "--as",
                            example.get("as").asText());
                    if (example.path("invalid").asBoolean()) {
                        assertThat(result.exit()).isEqualTo(2);
                        assertThat(result.err()).contains("column");
                    } else {
                        assertThat(names(result))
                                .isEqualTo(example.get("expect")
                                        .valueStream()
                                        .map(JsonNode::asText)
                                        .toList());
                    }
                }));
    }

    @Test
    void answersAlikeFromTheNetworkAndFromItsSavedList() throws IOException {
        PlayerState.Builder vip = PlayerState.newBuilder()
                .setWorld("world")
                .setGameMode(GameMode.GAME_MODE_CREATIVE)
                .addTags("vip")
                .putScores("wins", 3);
        network.shard("a").join(vip.setName("zed").build());
        SimulatedShard second = network.shard("b");
        second.join(vip.setName("Amy").build());
        second.join("Bob");
        Path saved = Files.writeString(
                folder.resolve("saved.json"), network.json("player", "list").toString(), StandardCharsets.UTF_16);

        JsonNode live = network.json("select", "@a[tag=vip,scores={wins=3..}]");
        assertThat(live.findValuesAsText("name")).containsExactly("Amy", "zed");
        assertThat(new ObjectMapper()
                        .readTree(select(saved, "@a[tag=vip,scores={wins=3..}]").out()))
                .isEqualTo(live);

        second.quit("Amy");
        assertThat(network.json("select", "@a[tag=vip]").findValuesAsText("name"))
                .containsExactly("zed");
        assertThat(network.cli("select", "@a[r=1]").exit()).isEqualTo(2);
        assertThat(network.cli("select", "@s", "--as", "Amy").err()).contains("no player named Amy");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            "x": 0,          ; ``                 ; :2: player 1: 'x' is missing
            "level": 3       ; "level": 3.5       ; 'level' takes a whole number, not 3.5
            "y": 1.5         ; "y": "1,5"         ; 'y' takes a number
            "creative"       ; "hard"             ; 'gamemode' takes survival
            ["vip"]          ; "vip"              ; 'tags' takes a list
            "wins": 2        ; "wins": 2147483648 ; 'scores.wins' takes a whole number
            "alive": true    ; "alive": tru       ; :2: not valid JSON
            }}               ; }}] [              ; there is more after the list
            }}               ; }}, 7              ; player 2 is not an object
            """)
    void namesWhatIsWrongWithAFile(String good, String bad, String cause) throws IOException {
        TestNetwork.Result result = select(file(ROW.replace(good, bad)), "@a");
        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err()).contains(cause);
    }

    @Test
    void refusesAPlayerWhoIsListedTwice() throws IOException {
        assertThat(names(select(file(ROW), "@s", "--as", "zoë b"))).containsExactly("Zoë B");
        assertThat(select(file(ROW + ",\n" + ROW), "@a").err()).contains(":3: Zoë B is listed twice");
    }

    private Path file(String rows) throws IOException {
        return Files.writeString(folder.resolve("roster.json"), "[\n" + rows + "\n]");
    }

    private static TestNetwork.Result select(Path from, String... arguments) {
        return TestNetwork.cli(
                Map.of(),
                Stream.concat(Stream.of("select", "--json", "--from", from.toString()), Stream.of(arguments))
                        .toArray(String[]::new));
    }

    private static List<String> names(TestNetwork.Result result) throws IOException {
        assertThat(result.exit()).as(result.err()).isZero();
        return new ObjectMapper()
                .readTree(result.out())
                .valueStream()
                .map(row -> row.get("name").asText())
                .toList();
    }
}

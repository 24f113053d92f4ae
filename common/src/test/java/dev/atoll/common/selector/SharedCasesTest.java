package dev.atoll.common.selector;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.atoll.v1.Player;
import dev.atoll.v1.PlayerState;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Model-labelled cases that are kept beside the repository, where they are present. */
class SharedCasesTest {
    private static final Path FOLDER = Path.of(System.getProperty("atoll.root", ".."), "..", "shared", "selectors");

    @TestFactory
    Stream<DynamicTest> givesTheListedAnswers() throws IOException {
        assumeTrue(Files.isDirectory(FOLDER), "There are no cases at " + FOLDER);
        List<Player> players = read("roster.json").map(SharedCasesTest::player).toList();
        return read("cases.json").map(each -> dynamicTest(each.get("selector").asText(), () -> check(each, players)));
    }

    private static void check(JsonNode example, List<Player> players) {
        String text = example.get("selector").asText();
        if (example.path("invalid").asBoolean()) {
            assertThatExceptionOfType(SelectorException.class).isThrownBy(() -> Selector.parse(text));
            return;
        }
        PlayerIndex index = Roster.index(players);
        Sender sender = Sender.of(index.get(example.get("as").asText()).orElseThrow());
        Query query = Query.of(Selector.parse(text), sender, Topology.of(players), new Random(1));
        assertThat(index.select(query))
                .isEqualTo(query.scan(index.candidates()))
                .map(Candidate::name)
                .isEqualTo(example.get("expect")
                        .valueStream()
                        .map(JsonNode::asText)
                        .toList());
    }

    private static Stream<JsonNode> read(String file) throws IOException {
        return new ObjectMapper().readTree(FOLDER.resolve(file).toFile()).valueStream();
    }

    private static Player player(JsonNode row) {
        PlayerState.Builder state = PlayerState.newBuilder()
                .setName(row.get("name").asText())
                .setWorld(row.get("world").asText())
                .setGameMode(Filter.gameMode(row.get("gamemode").asText()))
                .setLevel(row.get("level").asInt())
                .setAlive(row.get("alive").asBoolean());
        state.getPositionBuilder()
                .setX(row.get("x").asDouble())
                .setY(row.get("y").asDouble())
                .setZ(row.get("z").asDouble())
                .setYaw(row.get("yaw").asDouble())
                .setPitch(row.get("pitch").asDouble());
        row.get("tags").forEach(tag -> state.addTags(tag.asText()));
        row.get("scores").forEachEntry((objective, score) -> state.putScores(objective, score.asInt()));
        return Player.newBuilder()
                .setState(state)
                .setShard(row.get("shard").asText())
                .setGame(row.get("game").asText(""))
                .build();
    }
}

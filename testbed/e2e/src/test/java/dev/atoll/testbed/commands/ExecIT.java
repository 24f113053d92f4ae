package dev.atoll.testbed.commands;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.atoll.testbed.bot.Bot;
import dev.atoll.testbed.network.CliResult;
import dev.atoll.testbed.network.EndToEnd;
import dev.atoll.testbed.network.Testbed;
import java.util.List;
import org.junit.jupiter.api.Test;

@EndToEnd
class ExecIT {
    private final Testbed testbed;
    private final Bot first;
    private final Bot second;

    ExecIT(Testbed testbed) {
        this.testbed = testbed;
        this.first = testbed.joinOn(testbed.firstShard());
        this.second = testbed.joinOn(testbed.secondShard());
    }

    @Test
    void reachesEveryPlayerOnceAndReturnsEachShardsOutput() {
        JsonNode results = testbed.exec("tell @a the bridge is open");

        assertThat(results)
                .map(ExecIT::summary)
                .containsExactly(testbed.firstShard() + " succeeded", testbed.secondShard() + " succeeded");
        assertThat(results.get(0).path("output").toString()).contains(first.name(), "the bridge is open");
        assertThat(results.get(1).path("output").toString())
                .contains(second.name())
                .doesNotContain("commands.", "§");
        flush();
        assertThat(List.of(first, second))
                .allSatisfy(bot -> assertThat(bot.chat())
                        .filteredOn(line -> line.contains("bridge"))
                        .hasSize(1));
    }

    @Test
    void goesOnlyToTheShardOfANamedPlayer() {
        JsonNode results = testbed.exec("/tell " + second + " for you alone");

        assertThat(results).map(ExecIT::summary).containsExactly(testbed.secondShard() + " succeeded");
        second.awaitChat("for you alone");
        flush();
        assertThat(first.chat()).noneMatch(line -> line.contains("for you alone"));
    }

    @Test
    void saysWhatWentWrong() {
        CliResult failed = testbed.cli().runJson("exec", "give " + first + " no_such_item");
        CliResult nobody = testbed.cli().run("exec", "tell Nobody hello");

        assertThat(failed.exit()).isEqualTo(1);
        assertThat(failed.json()).map(ExecIT::summary).containsExactly(testbed.firstShard() + " failed");
        assertThat(failed.json().get(0).path("output").toString()).containsAnyOf("no_such_item", "/give");
        assertThat(nobody.exit()).isEqualTo(1);
        assertThat(nobody.err() + nobody.out()).isNotBlank();
    }

    /** Messages arrive in order, so whatever was on its way is there once this one is. */
    private void flush() {
        testbed.exec("tell @a that is all");
        first.awaitChat("that is all");
        second.awaitChat("that is all");
    }

    private static String summary(JsonNode result) {
        return result.path("shard").asText() + " " + result.path("outcome").asText();
    }
}

package dev.atoll.testbed.players;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.atoll.testbed.Patience;
import dev.atoll.testbed.bot.Bot;
import dev.atoll.testbed.bot.Position;
import dev.atoll.testbed.network.EndToEnd;
import dev.atoll.testbed.network.Testbed;
import org.junit.jupiter.api.Test;

@EndToEnd
class PlayerListIT {
    private final Testbed testbed;

    PlayerListIT(Testbed testbed) {
        this.testbed = testbed;
    }

    @Test
    void showsPlayersOfEveryShardUntilTheyLeave() {
        Bot first = testbed.joinOn(testbed.firstShard());
        Bot second = testbed.joinOn(testbed.secondShard());

        assertThat(testbed.network().players())
                .extracting(row -> row.path("name").asText() + " "
                        + row.path("shard").asText() + " " + row.path("world").asText())
                .containsExactly(
                        first + " " + testbed.firstShard() + " world", second + " " + testbed.secondShard() + " world");
        assertThat(row(first).fieldNames())
                .toIterable()
                .contains("game", "x", "y", "z", "yaw", "pitch", "level", "gamemode", "alive", "tags", "scores");

        first.leave();

        Patience.await("the player to go")
                .until(() -> testbed.network().player(first.name()).isEmpty());
        assertThat(testbed.network().player(second.name())).isPresent();
    }

    @Test
    void followsPositionAndRotation() {
        Bot bot = testbed.joinOn(testbed.firstShard());
        testbed.awaitStanding(bot, testbed.firstShard(), "world");
        Position start = bot.position();

        bot.look(-90, 30);
        bot.walkTo(start.x() + 3, start.blockY(), start.z() - 2);

        Patience.await("the walk to be reported").untilAsserted(() -> {
            JsonNode row = row(bot);
            assertThat(row.path("x").asDouble()).isCloseTo(start.x() + 3, within(0.15));
            assertThat(row.path("y").asDouble()).isCloseTo(start.blockY(), within(0.15));
            assertThat(row.path("z").asDouble()).isCloseTo(start.z() - 2, within(0.15));
            assertThat(row.path("yaw").asDouble()).isCloseTo(-90, within(0.5));
            assertThat(row.path("pitch").asDouble()).isCloseTo(30, within(0.5));
        });
    }

    @Test
    void followsModeLevelTagsAndScores() {
        Bot bot = testbed.joinOn(testbed.secondShard());
        String objective = testbed.unique("wins");
        testbed.exec("op " + bot);

        bot.run("gamemode adventure");
        bot.run("xp 7L " + bot);
        bot.run("tag " + bot + " add vip");
        bot.run("tag " + bot + " add red");
        bot.run("scoreboard objectives add " + objective + " dummy");
        bot.run("scoreboard players set " + bot + " " + objective + " -3");

        Patience.await("the changes to be reported").untilAsserted(() -> {
            JsonNode row = row(bot);
            assertThat(row.path("gamemode").asText()).isEqualTo("adventure").isEqualTo(bot.gameMode());
            assertThat(row.path("level").asInt()).isEqualTo(7);
            assertThat(row.path("tags")).map(JsonNode::asText).containsExactly("red", "vip");
            assertThat(row.path("scores").path(objective).asInt())
                    .as("%s", bot.chat())
                    .isEqualTo(-3);
        });

        bot.run("tag " + bot + " remove red");
        bot.run("scoreboard objectives remove " + objective);

        Patience.await("the removals to be reported").untilAsserted(() -> {
            assertThat(row(bot).path("tags")).map(JsonNode::asText).containsExactly("vip");
            assertThat(row(bot).path("scores")).isEmpty();
        });
    }

    @Test
    void followsDeathAndRespawn() {
        Bot bot = testbed.joinOn(testbed.firstShard());
        assertThat(row(bot).path("alive").asBoolean()).isTrue();

        // An engine shields a player for some seconds after they join.
        Patience.await("the death").until(() -> {
            testbed.cli().run("exec", "kill " + bot);
            return !row(bot).path("alive").asBoolean();
        });
        bot.respawn();

        bot.await("be alive again", () -> row(bot).path("alive").asBoolean());
    }

    private JsonNode row(Bot bot) {
        return testbed.network().player(bot.name()).orElseThrow();
    }
}

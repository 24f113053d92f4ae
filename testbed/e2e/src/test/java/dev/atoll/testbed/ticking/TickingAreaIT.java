package dev.atoll.testbed.ticking;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.atoll.testbed.bot.Block;
import dev.atoll.testbed.bot.Bot;
import dev.atoll.testbed.network.CliResult;
import dev.atoll.testbed.network.EndToEnd;
import dev.atoll.testbed.network.Testbed;
import dev.atoll.testbed.network.Thorough;
import java.util.List;
import org.junit.jupiter.api.Test;

@EndToEnd
class TickingAreaIT {
    private static final int INSIDE = 1000;
    private static final int OUTSIDE = -1000;

    private final Testbed testbed;

    TickingAreaIT(Testbed testbed) {
        this.testbed = testbed;
    }

    /** Covered grass turns to dirt, but only on a random tick. */
    @Test
    void aBlockInAnAreaChangesWithNoPlayerNearWhileOneOutsideDoesNot() {
        String world = testbed.createWorldOn(testbed.firstShard());
        Bot bot = operatorIn(world);
        run(bot, "gamerule randomtickspeed 0");
        for (int x : List.of(INSIDE, OUTSIDE)) {
            visit(bot, x);
            bot.run("setblock " + x + " 64 8 grass");
            bot.run("setblock " + x + " 65 8 stone");
            bot.await(
                    "see covered grass",
                    () -> blockAt(bot, x, 65).contains("stone")
                            && blockAt(bot, x, 64).contains("grass"));
        }
        visit(bot, 8);

        testbed.cli().json("ticking", "add", world, "farm", "" + INSIDE, "8", "" + INSIDE, "8");
        run(bot, "gamerule randomtickspeed 1000");
        bot.await("be told that the grass has become dirt", () -> serverHas(bot, INSIDE, "dirt"));
        run(bot, "gamerule randomtickspeed 0");

        visit(bot, INSIDE);
        // The client still has the chunk from its first visit, until it is sent again.
        bot.await("see the dirt", () -> blockAt(bot, INSIDE, 64).contains("dirt"));
        visit(bot, OUTSIDE);
        bot.await("be told that the grass is still there", () -> serverHas(bot, OUTSIDE, "grass"));
    }

    @Test
    void anOperatorManagesTheAreasOfAnotherShardsWorldInGame() {
        String remote = testbed.createWorldOn(testbed.secondShard());
        Bot bot = operatorIn(testbed.createWorldOn(testbed.firstShard()));

        bot.run("ticking add mill 20 -1 -1 20 " + remote);
        bot.awaitChat("mill now keeps 9 chunks of " + remote);
        bot.run("ticking list " + remote);
        bot.awaitChat("-16 -16 to 31 31");
        bot.run("ticking remove mill " + remote);
        bot.awaitChat("Removed mill");

        assertThat(areasOf(remote)).isEmpty();
    }

    @Test
    void theBudgetIsEnforcedAndAMatchWorldsAreasVanishWithIt() {
        String world = testbed.createWorldOn(testbed.firstShard());
        testbed.cli().json("ticking", "add", world, "small", "0", "0", "31", "31");

        CliResult refused = testbed.cli().run("ticking", "add", world, "large", "0", "0", "511", "511");
        assertThat(refused.err()).contains("needs 1024 chunks", "1020 left of its 1024");

        testbed.cli().json("world", "delete", world);
        assertThat(testbed.network()
                        .shard(testbed.firstShard())
                        .orElseThrow()
                        .path("tickingChunks")
                        .asInt())
                .isZero();
    }

    @Test
    @Thorough
    void areasOfLastingWorldsSurviveACrash() {
        String shard = testbed.secondShard();
        String lasting =
                testbed.createWorld("--shard", shard, "--lasting").path("name").asText();
        testbed.cli().json("ticking", "add", lasting, "kept", "0", "0", "0", "0");
        testbed.cli().json("ticking", "add", shard + "/world", "lobby", "0", "0", "0", "0");
        testbed.afterwards(() -> testbed.cli().json("ticking", "remove", shard, "lobby"));

        testbed.crash(shard);

        assertThat(testbed.cli().json("ticking", "list").findValuesAsText("name"))
                .containsExactlyInAnyOrder("kept", "lobby");
    }

    private Bot operatorIn(String world) {
        Bot bot = testbed.joinOn(testbed.firstShard());
        testbed.exec("op " + bot.name());
        testbed.exec("gamemode creative " + bot.name());
        testbed.cli().json("player", "send", bot.name(), world);
        testbed.awaitStanding(bot, testbed.firstShard(), world);
        return bot;
    }

    private static void visit(Bot bot, int x) {
        bot.run("tp " + x + " 66 10");
        bot.await(
                "see the chunk at x=" + x,
                () -> bot.position().blockX() == x && bot.blockAt(x, 64, 8).isPresent());
    }

    private static void run(Bot bot, String command) {
        bot.forget();
        bot.run(command);
        bot.await("be answered", () -> !bot.messages().isEmpty());
    }

    private static boolean serverHas(Bot bot, int x, String block) {
        run(bot, "testforblock " + x + " 64 8 " + block);
        return bot.messages().stream().anyMatch(message -> message.text().contains("testforblock.success"));
    }

    private static String blockAt(Bot bot, int x, int y) {
        return bot.blockAt(x, y, 8).map(Block::name).orElse("");
    }

    private JsonNode areasOf(String world) {
        return testbed.network().world(world).orElseThrow().path("tickingAreas");
    }
}

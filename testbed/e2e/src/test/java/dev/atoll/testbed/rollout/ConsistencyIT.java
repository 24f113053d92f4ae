package dev.atoll.testbed.rollout;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.atoll.testbed.Checkout;
import dev.atoll.testbed.Patience;
import dev.atoll.testbed.bot.Bot;
import dev.atoll.testbed.network.CliResult;
import dev.atoll.testbed.network.EndToEnd;
import dev.atoll.testbed.network.Testbed;
import dev.atoll.testbed.network.Thorough;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Restarts are slow, so each test tells one long story. */
@EndToEnd
@Thorough
class ConsistencyIT {
    private static final String BUOY = "harbour:buoy";
    private static final String BUOY_PACK = "5d0c7b1e-6a52-4c0b-9a41-0b6f3c1d7e03";

    private final Testbed testbed;
    private final String first;
    private final String second;

    ConsistencyIT(Testbed testbed) {
        this.testbed = testbed;
        this.first = testbed.firstShard();
        this.second = testbed.secondShard();
    }

    @Test
    void aShardWithAThirdPartyBlockIsNamedAndNeverReachedSeamlessly(@TempDir Path work) throws IOException {
        Bot bot = joinOn(first);
        Path jar = testbed.network().folderOf(second).resolve("plugins/Crates.jar");
        Path settings = testbed.network().folderOf(second).resolve("server.properties");
        String original = Files.readString(settings);
        testbed.afterwards(() -> {
            Files.deleteIfExists(jar);
            restartSecondWith(settings, original);
        });
        ThirdPartyPlugin.build(testbed.network().engines(), work, jar);
        testbed.restart(second);

        JsonNode status = awaitStatus();
        assertThat(status.path("consistent").asBoolean()).isFalse();
        assertThat(status.at("/shards/0/differences")).isEmpty();
        assertThat(status.at("/shards/1/differences").findValuesAsText("subject"))
                .containsExactly("block " + ThirdPartyPlugin.BLOCK);
        assertThat(testbed.cli().run("registry", "status").out())
                .contains(second + " differs from " + first, "added block " + ThirdPartyPlugin.BLOCK);

        int logins = bot.connections();
        int seamless = seamlessSteps(bot);
        String world = testbed.createWorldOn(second);
        CliResult sent = testbed.cli().run("player", "send", bot.name(), world).orThrow();
        awaitLogin(bot, ++logins, second, world);
        if (testbed.hasProxy()) {
            assertThat(sent.err()).contains("reconnected", ThirdPartyPlugin.BLOCK);
            bot.awaitChat("You were reconnected, because " + second + " has other blocks");
            bot.run("hop " + first);
            awaitLogin(bot, ++logins, first, "world");
            bot.run("server " + second);
            awaitLogin(bot, ++logins, second, "world");
        }
        testbed.cli().json("world", "delete", world);

        if (testbed.hasProxy()) {
            Files.delete(jar);
            String setting = "server-authoritative-block-breaking";
            restartSecondWith(
                    settings, original.replaceAll("(?m)^" + setting + "=.*$", "") + "\n" + setting + "=off\n");

            // When its shard stopped, no lobby with its blocks was left to fall back to.
            awaitLogin(bot, ++logins, first, "world");
            assertThat(bot.port()).isEqualTo(testbed.network().port());
            assertThat(seamlessSteps(bot)).isEqualTo(seamless);
            assertThat(awaitStatus().findValuesAsText("subject")).containsExactly("setting server-block-breaking");
        }
    }

    @Test
    void aRolloutUnderConnectedBotsShowsNobodyAMixedRegistry() {
        List<Bot> bots = List.of(joinOn(first), joinOn(second));
        List<Integer> seamlessBefore =
                bots.stream().map(ConsistencyIT::seamlessSteps).toList();
        Path addon = Checkout.root().resolve("testbed/e2e/src/test/resources/rollout/addon");
        String before = awaitStatus().path("number").asText();
        testbed.afterwards(() -> {
            testbed.cli().json("registry", "rollback", before, "--allow-breaking");
            // Both at once, which is quicker than another rollout.
            List.of(first, second)
                    .forEach(shard -> testbed.network().process(shard).stop());
            List.of(first, second).forEach(shard -> testbed.cli().run("shard", "undrain", shard));
        });
        testbed.cli().json("registry", "publish", addon.toString(), "--name", "buoys");

        CliResult rollout = testbed.cli().run("registry", "rollout").orThrow();

        assertThat(rollout.err()).contains(first + ": restarting", "[2/2] " + second + ": done");
        JsonNode status = awaitStatus();
        assertThat(status.path("consistent").asBoolean()).isTrue();
        assertThat(status.path("upToDate").asBoolean()).isTrue();
        bots.forEach(bot -> testbed.awaitStanding(bot, first, "world"));
        // The first bot moved aside while both shards were old. Each then logged in once to the new revision.
        assertLogins(bots.get(0), testbed.hasProxy() ? List.of(false, true) : List.of(false, false, true));
        assertLogins(bots.get(1), List.of(false, true));
        if (testbed.hasProxy()) {
            assertThat(seamlessSteps(bots.get(0)) - seamlessBefore.get(0)).isEqualTo(2);
            assertThat(seamlessSteps(bots.get(1))).isEqualTo(seamlessBefore.get(1));

            testbed.cli().json("player", "send", bots.get(0).name(), second);
            testbed.awaitStanding(bots.get(0), second, "world");
            assertThat(bots.get(0).connections()).as("seamless again").isEqualTo(2);
        }
    }

    /** The file is written between the two, since an engine may write its settings as it stops. */
    private void restartSecondWith(Path settings, String text) throws IOException {
        testbed.network().process(second).stop();
        Files.writeString(settings, text);
        testbed.network().process(second).awaitRestart();
        testbed.network().awaitWhole();
    }

    private Bot joinOn(String shard) {
        return testbed.joinOn(
                shard, testbed.profile().recording("start_game", "resource_pack_stack", "change_dimension"));
    }

    /** A proxy's seamless transfer takes the client through two dimension changes. */
    private static int seamlessSteps(Bot bot) {
        return bot.wire().received("change_dimension").size();
    }

    /** For each of the bot's logins, whether it got the new block and its pack, which must go together. */
    private static void assertLogins(Bot bot, List<Boolean> expected) {
        assertThat(bot.wire().received("start_game"))
                .extracting(packet ->
                        packet.fields().path("block_properties").toString().contains(BUOY))
                .as("the block")
                .isEqualTo(expected);
        assertThat(bot.wire().received("resource_pack_stack"))
                .extracting(packet -> packet.fields().toString().contains(BUOY_PACK))
                .as("its pack")
                .isEqualTo(expected);
    }

    /** The login must have brought the third party's block exactly if it was to the shard that has it. */
    private void awaitLogin(Bot bot, int number, String shard, String world) {
        bot.await("log in again", () -> bot.connections() >= number);
        testbed.awaitStanding(bot, shard, world);
        assertThat(bot.connections()).isEqualTo(number);
        assertThat(bot.customBlocks().toString().contains(ThirdPartyPlugin.BLOCK))
                .as("has the block on %s", shard)
                .isEqualTo(shard.equals(second));
    }

    private JsonNode awaitStatus() {
        return Patience.await("both shards to say what they run")
                .until(
                        () -> testbed.cli().json("registry", "status"),
                        status -> status.path("shards").size() == 2
                                && status.findValues("source").stream().allMatch(JsonNode::isTextual));
    }
}

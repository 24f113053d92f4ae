package dev.atoll.testbed.players;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.atoll.testbed.bot.Block;
import dev.atoll.testbed.bot.Bot;
import dev.atoll.testbed.bot.BotProfile;
import dev.atoll.testbed.bot.Position;
import dev.atoll.testbed.network.CliResult;
import dev.atoll.testbed.network.EndToEnd;
import dev.atoll.testbed.network.NeedsNukkitMot;
import dev.atoll.testbed.network.Testbed;
import java.util.List;
import org.junit.jupiter.api.Test;

@EndToEnd
class PlayerSendIT {
    private final Testbed testbed;

    PlayerSendIT(Testbed testbed) {
        this.testbed = testbed;
    }

    @Test
    void putsAPlayerOnThePlatformOfAFreshWorldOnAnotherShard() {
        crossesToAFreshWorld(testbed.profile());
    }

    @Test
    @NeedsNukkitMot
    void doesSoForTheNewestClient() {
        crossesToAFreshWorld(testbed.profile().playing(BotProfile.NEWEST_VERSION));
    }

    @Test
    void movesWithinAShardOnTheSameConnection() {
        Bot bot = testbed.joinOn(testbed.firstShard());
        String world = testbed.createWorldOn(testbed.firstShard());

        testbed.cli().json("player", "send", bot.name(), world);

        testbed.awaitStanding(bot, testbed.firstShard(), world);
        assertThat(bot.connections()).isEqualTo(1);
    }

    @Test
    void landsAReturningPlayerWhereTheyAreSentAndNotWhereTheyLeft() {
        Bot bot = testbed.joinOn(testbed.secondShard());
        String world = testbed.createWorldOn(testbed.secondShard());
        testbed.cli().json("player", "send", bot.name(), world);

        for (String shard : List.of(testbed.firstShard(), testbed.secondShard())) {
            testbed.cli().json("player", "send", bot.name(), shard);
            testbed.awaitStanding(bot, shard, "world");
        }

        assertThat(testbed.network().players()).hasSize(1);
    }

    @Test
    void takesANameWithASpace() {
        Bot bot = testbed.joinOn(testbed.firstShard(), BotProfile.named(testbed.unique("Two Words")));

        testbed.cli().json("player", "send", bot.name(), testbed.secondShard());

        testbed.awaitStanding(bot, testbed.secondShard(), "world");
        testbed.exec("tell \"" + bot.name() + "\" found you");
        bot.awaitChat("found you");
    }

    @Test
    void namesAnUnknownPlayerOrWorldAndMovesNobody() {
        Bot bot = testbed.joinOn(testbed.firstShard());

        CliResult noPlayer = testbed.cli().run("player", "send", "Nobody", testbed.secondShard());
        CliResult noWorld = testbed.cli().run("player", "send", bot.name(), "nowhere");

        assertThat(noPlayer.exit()).isEqualTo(1);
        assertThat(noPlayer.err()).contains("Nobody");
        assertThat(noWorld.exit()).isEqualTo(1);
        assertThat(noWorld.err()).contains("nowhere");
        testbed.awaitStanding(bot, testbed.firstShard(), "world");
    }

    private void crossesToAFreshWorld(BotProfile profile) {
        Bot bot = testbed.join(profile);
        String from = testbed.network().awaitListed(bot).path("shard").asText();
        String to = from.equals(testbed.firstShard()) ? testbed.secondShard() : testbed.firstShard();
        String world = testbed.createWorldOn(to);

        JsonNode sent = testbed.cli().json("player", "send", bot.name(), world);

        assertThat(sent.path("shard").asText()).isEqualTo(to);
        assertThat(sent.path("world").asText()).isEqualTo(world);
        testbed.awaitStanding(bot, to, world);
        assertThat(bot.connections()).as("connections").isEqualTo(testbed.hasProxy() ? 1 : 2);
        assertThat(bot.port())
                .isEqualTo(
                        testbed.hasProxy()
                                ? testbed.network().port()
                                : testbed.network()
                                        .shard(to)
                                        .orElseThrow()
                                        .path("port")
                                        .asInt());
        assertIsOnAPlatformInTheVoid(bot);

        testbed.exec("tell @a welcome to " + world);
        bot.awaitChat("welcome to " + world);
    }

    private static void assertIsOnAPlatformInTheVoid(Bot bot) {
        Position feet = bot.position();
        Block floor = bot.floor().orElseThrow();
        assertThat(floor.name()).isNotEqualTo("minecraft:unknown");
        for (int dx = -1; dx <= 1; dx++) {
            for (int dz = -1; dz <= 1; dz++) {
                assertThat(block(bot, feet.blockX() + dx, feet.blockY() - 1, feet.blockZ() + dz)
                                .isAir())
                        .as("a gap in the platform")
                        .isFalse();
            }
        }
        for (int y = -64; y < feet.blockY() + 3; y++) {
            assertThat(block(bot, feet.blockX(), y, feet.blockZ()).isAir())
                    .as("air at height %d", y)
                    .isEqualTo(y != feet.blockY() - 1);
        }
        assertThat(block(bot, feet.blockX() + 16, feet.blockY() - 1, feet.blockZ())
                        .isAir())
                .as("void beside the platform")
                .isTrue();
    }

    private static Block block(Bot bot, int x, int y, int z) {
        bot.await("get the chunk at " + x + " " + z, () -> bot.blockAt(x, y, z).isPresent());
        return bot.blockAt(x, y, z).orElseThrow();
    }
}

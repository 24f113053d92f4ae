package dev.atoll.testbed.worlds;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.atoll.testbed.Patience;
import dev.atoll.testbed.bot.Bot;
import dev.atoll.testbed.bot.BotProfile;
import dev.atoll.testbed.network.CliResult;
import dev.atoll.testbed.network.EndToEnd;
import dev.atoll.testbed.network.LocalNetwork;
import dev.atoll.testbed.network.Testbed;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@EndToEnd
class VoidWorldIT {
    private final Testbed testbed;
    private final LocalNetwork network;

    VoidWorldIT(Testbed testbed) {
        this.testbed = testbed;
        this.network = testbed.network();
    }

    @Test
    void listsEachShardsOwnWorldWithItsDimensionAndHeight() {
        assertThat(network.worlds())
                .filteredOn(world -> world.path("name").asText().equals("world"))
                .allSatisfy(world -> {
                    assertThat(world.path("dimension").asText()).isEqualTo("overworld");
                    assertThat(world.path("minY").asInt()).isEqualTo(-64);
                    assertThat(world.path("maxY").asInt()).isEqualTo(319);
                    assertThat(world.path("managed").asBoolean()).isFalse();
                })
                .extracting(world -> world.path("shard").asText())
                .containsExactlyElementsOf(network.shardNames());
    }

    @Test
    void reportsAWorldsPlayersAndChunks() {
        String world = testbed.createWorldOn(testbed.firstShard());
        int chunksBefore = row(world).path("loadedChunks").asInt();
        Bot bot = testbed.joinOn(testbed.firstShard());

        testbed.cli().json("player", "send", bot.name(), world);

        assertThat(row(world).path("players").asInt()).isEqualTo(1);
        bot.await("load chunks", () -> row(world).path("loadedChunks").asInt() > chunksBefore);
    }

    @Test
    void reportsTickingAreas() {
        String world = testbed.createWorldOn(testbed.firstShard());
        Bot bot = testbed.joinOn(testbed.firstShard());
        testbed.exec("op " + bot);
        String area = testbed.unique("area");
        testbed.cli().json("player", "send", bot.name(), world);

        bot.run("tickingarea add 0 0 16 31 0 47 " + area);

        Patience.await("the area to be reported").untilAsserted(() -> {
            assertThat(row(world).path("tickingAreas"))
                    .as("%s", bot.chat())
                    .map(found -> Stream.of("name", "minChunkX", "minChunkZ", "maxChunkX", "maxChunkZ")
                            .map(field -> found.path(field).asText())
                            .toList())
                    .containsExactly(List.of(area, "0", "1", "1", "2"));
        });

        bot.run("tickingarea remove " + area);
        bot.await("remove the area", () -> row(world).path("tickingAreas").isEmpty());
    }

    @Test
    void placesAWorldOnTheShardWithLessToDo() {
        // Enough to outweigh the difference in tick time between two idle shards.
        for (int i = 0; i < 12; i++) {
            testbed.createWorldOn(testbed.firstShard());
        }

        JsonNode world = testbed.createWorld();

        assertThat(world.path("shard").asText()).isEqualTo(testbed.secondShard());
        assertThat(row(world.path("name").asText()).path("state").asText()).isEqualTo("ready");
        assertThat(folder(testbed.secondShard(), world.path("name").asText())).isDirectory();
        assertThat(folder(testbed.firstShard(), world.path("name").asText())).doesNotExist();
    }

    @Test
    void makesOneWorldForOneKey() {
        String key = testbed.unique("key");
        int before = network.worlds().size();

        JsonNode first = testbed.createWorld("--key", key);
        JsonNode again = testbed.createWorld("--key", key);

        assertThat(again.path("name")).isEqualTo(first.path("name"));
        assertThat(network.worlds()).hasSize(before + 1);
    }

    @Test
    void deletingMovesThePlayersOutAndRemovesTheFolder() {
        String shard = testbed.secondShard();
        String world = testbed.createWorldOn(shard);
        Bot bot = testbed.joinOn(shard);
        testbed.cli().json("player", "send", bot.name(), world);
        testbed.awaitStanding(bot, shard, world);

        testbed.cli().json("world", "delete", world);

        assertThat(network.world(world)).isEmpty();
        assertThat(folder(shard, world)).doesNotExist();
        testbed.awaitStanding(bot, shard, "world");
        assertThat(bot.connections()).isEqualTo(1);

        testbed.createWorld("--name", world, "--shard", shard);
        testbed.cli().json("player", "send", bot.name(), world);
        testbed.awaitStanding(bot, shard, world);
    }

    @Test
    void aPlayerWhoLeftInADeletedWorldComesBackOnSolidGround() {
        String shard = testbed.firstShard();
        String world = testbed.createWorldOn(shard);
        BotProfile profile = testbed.profile();
        Bot bot = testbed.joinOn(shard, profile);
        testbed.cli().json("player", "send", bot.name(), world);
        bot.leave();
        Patience.await("the player to go")
                .until(() -> network.player(bot.name()).isEmpty());
        testbed.cli().json("world", "delete", world);

        Bot back = testbed.joinOn(shard, profile);

        testbed.awaitStanding(back, shard, "world");
        assertThat(folder(shard, world)).doesNotExist();
    }

    @Test
    void refusesATakenOrInvalidNameAndAnUnknownShard() {
        String world = testbed.createWorldOn(testbed.firstShard());
        int before = network.worlds().size();

        assertRefused(1, "already exists", "world", "create", "--name", world, "--shard", testbed.secondShard());
        assertRefused(2, "not a valid world name", "world", "create", "--name", "../outside");
        assertRefused(1, "shard-9", "world", "create", "--shard", "shard-9");

        assertThat(network.worlds()).hasSize(before);
    }

    @Test
    void neverDeletesAWorldThatItDidNotMake() {
        assertRefused(1, "did not create", "world", "delete", "world");
        assertRefused(1, "nowhere", "world", "delete", "nowhere");

        network.shardNames().forEach(shard -> assertThat(folder(shard, "world")).isDirectory());
    }

    private void assertRefused(int exit, String reason, String... command) {
        CliResult result = testbed.cli().run(command);
        assertThat(result.err()).contains(reason);
        assertThat(result.exit()).isEqualTo(exit);
    }

    private JsonNode row(String world) {
        return network.world(world).orElseThrow();
    }

    private Path folder(String shard, String world) {
        return network.folderOf(shard).resolve("worlds").resolve(world);
    }
}

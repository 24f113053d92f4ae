package dev.atoll.testbed.worlds;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import dev.atoll.common.loop.Futures;
import dev.atoll.testbed.bot.Bot;
import dev.atoll.testbed.network.CliResult;
import dev.atoll.testbed.network.EndToEnd;
import dev.atoll.testbed.network.Testbed;
import dev.atoll.testbed.network.Thorough;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@EndToEnd
class WorldsIT {
    private final Testbed testbed;
    private final Visits visits;

    WorldsIT(Testbed testbed) {
        this.testbed = testbed;
        this.visits = new Visits(testbed);
    }

    @Test
    void aFlatWorldHasItsLayersAndItsRules() {
        String world =
                visits.create("--generator", "flat", "--preset", "2;7,2x41,57;1;", "--rule", "showCoordinates=true");
        Bot bot = visits.visit(world, "minecraft:diamond_block");

        bot.awaitBlock(8, 0, 8, "minecraft:bedrock");
        bot.awaitBlock(8, 2, 8, "minecraft:gold_block");
        visits.runAsOperator(bot, "gamerule showcoordinates");
        bot.awaitChat("showcoordinates = true");
    }

    @Test
    void generatedWorldsAreReadyInTheirDimensionsAndGoQuietlyWhileTheyGenerate() {
        Map.of("nether", "nether", "the_end", "the_end").forEach((generator, dimension) -> {
            JsonNode world = testbed.createWorld("--generator", generator, "--seed", "7");
            assertThat(world.path("dimension").asText()).isEqualTo(dimension);
            assertThat(world.path("loadedChunks").asInt()).isGreaterThanOrEqualTo(9);
        });
        List<String> before = visits.folders();
        String world = visits.create("--generator", "normal", "--seed", "7");
        Bot bot = testbed.joinOn(testbed.firstShard());
        testbed.cli().json("player", "send", bot.name(), world);
        testbed.awaitStanding(bot, testbed.firstShard(), world);

        visits.runAsOperator(bot, "tp 5000 150 5000");
        bot.await("be far from the spawn", () -> bot.position().x() > 4000);
        testbed.cli().json("world", "delete", world);

        assertThat(visits.folders()).isEqualTo(before);
    }

    @Test
    void aBuildThatFailsSaysWhyAndLeavesNothing() {
        List<String> before = visits.folders();
        Map.of(
                        "--rule=nosuchrule=true", "'nosuchrule' is not a game rule",
                        "--rule=pvp=3", "pvp is true or false",
                        "--spawn=0,900,0", "outside the world")
                .forEach((option, cause) -> {
                    CliResult result = testbed.cli().run("world", "create", "--shard", testbed.firstShard(), option);
                    assertThat(result.exit()).isEqualTo(2);
                    assertThat(result.err()).contains(cause);
                });

        assertThat(visits.folders()).isEqualTo(before);
        assertThat(testbed.network().worlds())
                .noneMatch(world -> world.path("managed").asBoolean());
    }

    @Test
    void aHundredConcurrentCreatesWithTenKeysMakeTenWorlds() {
        String stem = testbed.unique("key") + "-";
        ExecutorService clients = Executors.newFixedThreadPool(100);
        testbed.afterwards(clients::shutdownNow);

        List<JsonNode> answers = Futures.all(IntStream.range(0, 100)
                        .mapToObj(i -> CompletableFuture.supplyAsync(
                                () -> testbed.cli().json("world", "create", "--key", stem + i % 10), clients))
                        .toList())
                .join();

        List<String> names =
                answers.stream().map(world -> world.path("name").asText()).toList();
        Set.copyOf(names).forEach(name -> testbed.afterwards(() -> testbed.cli().json("world", "delete", name)));
        assertThat(names.subList(0, 10)).doesNotHaveDuplicates();
        assertThat(names.subList(10, 100)).isEqualTo(names.subList(0, 90));
        assertThat(testbed.network().shardNames().stream()
                        .flatMap(shard -> Stream.of(testbed.network()
                                .folderOf(shard)
                                .resolve("worlds")
                                .toFile()
                                .list()))
                        .filter(folder -> folder.startsWith("void-")))
                .containsExactlyInAnyOrderElementsOf(names.subList(0, 10));
    }

    @Test
    @Thorough
    void aKilledShardsLeftoversGoWhileLastingAndForeignWorldsStay() throws IOException {
        String match = visits.create();
        String lasting = visits.create("--lasting", "--spawn", "100.5,80,100.5");
        // An operator's copy has Atoll's marker in it, and is theirs all the same.
        Path foreign = Files.createDirectory(visits.worldsFolder().resolve(testbed.unique("copy")));
        Path marker = Files.copy(
                visits.worldsFolder().resolve(match).resolve("atoll-placement.bin"),
                foreign.resolve("atoll-placement.bin"));
        testbed.afterwards(() -> MoreFiles.deleteRecursively(foreign, RecursiveDeleteOption.ALLOW_INSECURE));

        testbed.crash(testbed.firstShard());

        assertThat(visits.folders()).contains("world", lasting).doesNotContain(match);
        assertThat(marker).exists();
        assertThat(testbed.network().world(match)).isEmpty();
        assertThat(visits.visit(lasting, "minecraft:stone").position().blockX()).isEqualTo(100);
    }
}

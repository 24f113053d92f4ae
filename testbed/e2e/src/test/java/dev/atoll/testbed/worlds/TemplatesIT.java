package dev.atoll.testbed.worlds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.atoll.testbed.Checkout;
import dev.atoll.testbed.bot.Block;
import dev.atoll.testbed.bot.Bot;
import dev.atoll.testbed.network.CliResult;
import dev.atoll.testbed.network.EndToEnd;
import dev.atoll.testbed.network.Testbed;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@EndToEnd
class TemplatesIT {
    private static final String BRICKS = "minecraft:stonebrick";

    private final Testbed testbed;
    private final Visits visits;

    @TempDir
    Path folder;

    TemplatesIT(Testbed testbed) {
        this.testbed = testbed;
        this.visits = new Visits(testbed);
    }

    @Test
    void aPastedArenaMatchesItsTemplateAndSoDoesACopySavedFromIt() throws IOException {
        String template = new Arena("minecraft:mossy_stone_bricks")
                .block(0, 2, 1, 17, "minecraft:oak_stairs", Map.of("weirdo_direction", 2, "upside_down_bit", true))
                .block(0, 17, 1, 17, "minecraft:birch_slab", Map.of("minecraft:vertical_half", "top"))
                .block(0, 17, 1, 2, "minecraft:red_wool", Map.of())
                .block(0, 3, 1, 3, "minecraft:oak_fence", Map.of())
                .block(1, 3, 1, 3, "minecraft:water", Map.of("liquid_depth", 0))
                .block(0, 5, 1, 5, "example:mystery", Map.of())
                .chest(15, 4, 16, "Left loot")
                .chest(16, 4, 15, "Right loot")
                .push(testbed, folder);
        String arena = testbed.unique("arena");
        CliResult created = testbed.cli()
                .run("world", "create", "--name", arena, "--template", template, "--shard", testbed.firstShard())
                .orThrow();
        testbed.afterwards(() -> testbed.cli().json("world", "delete", arena));
        assertThat(created.err()).containsOnlyOnce("warning").contains("update blocks: example:mystery");
        Bot builder = visitArena(arena);

        visits.runAsOperator(builder, "setblock 9 66 9 gold_block");
        builder.awaitBlock(9, 66, 9, "minecraft:gold_block");
        String saved = testbed.unique("saved");
        testbed.cli().json("template", "save", saved, arena);
        testbed.afterwards(() -> testbed.cli().json("template", "delete", saved));

        visitArena(visits.create("--template", saved)).awaitBlock(9, 66, 9, "minecraft:gold_block");
    }

    @Test
    void aDamagedCacheEntryIsFetchedAgain() throws IOException {
        String template = testbed.unique("flat");
        testbed.cli().json("template", "save", template, visits.create());
        testbed.afterwards(() -> testbed.cli().json("template", "delete", template));
        visits.create("--template", template);
        JsonNode listed = testbed.cli().json("template", "list").findParents("name").stream()
                .filter(row -> row.path("name").asText().equals(template))
                .findAny()
                .orElseThrow();
        assertThat(listed.path("cachedOn").asInt()).isEqualTo(1);
        Path cached = testbed.network()
                .folderOf(testbed.firstShard())
                .resolve("plugins/Atoll/template-cache/" + listed.path("sha256").asText() + ".zip");
        byte[] whole = Files.readAllBytes(cached);
        Files.write(cached, Arrays.copyOf(whole, whole.length - 1));

        visits.visit(visits.create("--template", template), "minecraft:stone");

        assertThat(cached).hasBinaryContent(whole);
    }

    @Test
    void theSampleStructureIsARoomToStandIn() throws IOException {
        Bot bot = visits.visit(visits.create("--template", pushSample("21room.mcstructure")), BRICKS);

        assertThat(bot.position().distanceTo(11.5, 65, 11.5)).isLessThan(0.6);
        bot.awaitBlock(11, 72, 11, BRICKS);
        bot.awaitBlock(22, 72, 22, BRICKS);
        bot.awaitBlock(11, 68, 11, "minecraft:air");
    }

    @Test
    void theSampleWorldIsPlayableOrElseClearlyRefused() throws IOException {
        String template = pushSample("SampleParkourWorld.mcworld");
        if (!testbed.network().engines().isNukkitMot()) {
            CliResult refused = testbed.cli().run("world", "create", "--template", template);
            assertThat(refused.exit()).isEqualTo(1);
            assertThat(refused.err()).contains("powernukkitx, cannot read a world in the leveldb format");
            return;
        }
        String world = visits.create("--template", template);
        Bot bot = visits.visit(world, "minecraft:prismarine");

        testbed.awaitStanding(bot, testbed.firstShard(), world);
        assertThat(List.of(bot.position().blockX(), bot.position().blockZ())).containsExactly(-3, 4);
        assertThat(bot.awaitBlock(-3, 20, 4, "minecraft:prismarine").states()).containsValue("dark");
        bot.awaitBlock(-3, 3, 4, "minecraft:grass");
        bot.awaitBlock(-3, 0, 4, "minecraft:bedrock");
    }

    private Bot visitArena(String world) {
        Bot bot = testbed.joinOn(testbed.firstShard());
        bot.wire().record("level_chunk");
        visits.send(bot, world, BRICKS);
        for (int x : List.of(0, Arena.SIDE - 1)) {
            for (int z : List.of(0, Arena.SIDE - 1)) {
                assertThat(bot.awaitBlock(x, 64, z, BRICKS).states()).containsEntry("stone_brick_type", "mossy");
            }
        }
        assertThat(bot.awaitBlock(2, 65, 17, "minecraft:oak_stairs").states())
                .containsEntry("weirdo_direction", "2")
                .containsEntry("upside_down_bit", "1");
        assertThat(bot.awaitBlock(17, 65, 17, "minecraft:wooden_slab").states())
                .containsEntry("wood_type", "birch")
                .containsEntry("minecraft:vertical_half", "top");
        bot.awaitBlock(17, 65, 2, "minecraft:red_wool");
        bot.awaitBlock(5, 65, 5, "minecraft:info_update");
        bot.awaitBlock(3, 65, 3, "minecraft:oak_fence");
        assertThat(bot.liquidAt(3, 65, 3).map(Block::name)).contains("minecraft:water");
        bot.awaitBlock(Arena.SIDE, 64, 0, "minecraft:air");
        // A chunk ends with its block entities, in NBT whose integers are zigzag varints.
        assertThat(bot.wire().received("level_chunk").stream()
                        .map(packet ->
                                new String(Base64.getDecoder().decode(packet.bytes()), StandardCharsets.ISO_8859_1)))
                .as("a chest at (15, 65, 4), paired with (16, 65, 4)")
                .anyMatch(chunk -> Stream.of("Left loot", "\3\1x\36", "\3\1y\202\1", "\3\5pairx\40", "\3\5pairz\10")
                        .allMatch(chunk::contains));
        return bot;
    }

    private String pushSample(String name) throws IOException {
        Path sample = Checkout.root().resolve("../shared/samples/maps").resolve(name);
        assumeTrue(Files.exists(sample), "the sample map " + name + " is not installed");
        return Arena.push(testbed, folder.resolve(name), Files.readAllBytes(sample));
    }
}

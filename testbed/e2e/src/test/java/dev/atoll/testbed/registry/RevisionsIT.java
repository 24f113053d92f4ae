package dev.atoll.testbed.registry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.atoll.testbed.Checkout;
import dev.atoll.testbed.Patience;
import dev.atoll.testbed.bot.Block;
import dev.atoll.testbed.bot.Bot;
import dev.atoll.testbed.bot.BotProfile;
import dev.atoll.testbed.network.EndToEnd;
import dev.atoll.testbed.network.ServerProcess;
import dev.atoll.testbed.network.Testbed;
import dev.atoll.testbed.network.Thorough;
import dev.atoll.testbed.registry.Builder.Spot;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** What a shard loads when it starts. */
@EndToEnd
@Thorough
class RevisionsIT {
    private static final String LAMP = "example:tide_lamp";

    private final Testbed testbed;
    private final String shard;

    RevisionsIT(Testbed testbed) {
        this.testbed = testbed;
        this.shard = testbed.secondShard();
    }

    @Test
    void withNoCoordinatorAShardStartsFromItsCacheAndKeepsItsBlocks() throws IOException {
        String world = lastingWorld();
        BotProfile profile = testbed.profile().recording(OfferedPacks.PACKETS);
        Builder before = enter(testbed.joinOn(shard, profile), world);
        Spot spot = before.beside(2, 0);
        Block placed = before.place(LAMP, spot);
        before.take("example:coral_slab");
        before.bot().leave();
        String fingerprint = fingerprint();
        long starts = startsFromCache();

        ServerProcess coordinator = testbed.holdDown("coordinator-1");
        testbed.network().process(shard).stop();
        Patience.await("the shard to load its cached revision").until(() -> startsFromCache() > starts);
        coordinator.thaw();
        testbed.network().awaitWhole();

        assertThat(fingerprint()).isEqualTo(fingerprint);
        Builder after = enter(testbed.joinOn(shard, profile), world);
        assertThat(after.awaitBlock(spot, LAMP)).isEqualTo(placed);
        assertThat(after.awaitItem("example:coral_slab").count()).isEqualTo(1);
        assertThat(OfferedPacks.to(after.bot()))
                .isEqualTo(OfferedPacks.in(testbed.cli().json("registry", "show")));
    }

    @Test
    void theSampleAddonsReachTheRestartedShardAloneAndLeaveStoredBlocksAsTheyWere() throws IOException {
        Path samples = Checkout.root().resolve("../shared/samples/addons");
        assumeTrue(Files.isDirectory(samples), "the sample add-ons are not at " + samples);
        String world = lastingWorld();
        Builder before = enter(testbed.joinOn(shard), world);
        Spot spot = before.beside(2, 0);
        before.bot().look(90, 0);
        Block placed = before.place(LAMP, spot);
        int item = before.bot().itemTable().path(LAMP).asInt();
        before.bot().leave();
        JsonNode old = testbed.cli().json("registry", "show");
        testbed.afterwards(() -> {
            testbed.cli().json("registry", "rollback", old.path("number").asText(), "--allow-breaking");
            testbed.restart(shard);
        });
        // Before that restart, which would find blocks in it that no longer exist.
        testbed.afterwards(() -> testbed.cli().json("world", "delete", world));

        testbed.cli()
                .json("registry", "publish", samples.resolve("starter_blocks").toString());
        testbed.cli()
                .json("registry", "publish", samples.resolve("custom_blocks").toString());
        Path palette = testbed.network().folderOf(shard).resolve("bin/vanilla_palette_630.nbt");
        if (Files.exists(palette)) {
            Path aside = Files.move(palette, palette.resolveSibling("aside"));
            testbed.afterwards(() -> Files.move(aside, palette));
        }
        testbed.restart(shard);

        if (testbed.network().engines().isNukkitMot()) {
            Patience.await("the missing palette to be named")
                    .until(() -> testbed.cli().run("registry", "status").out().contains("vanilla_palette_630.nbt"));
        }
        assertThat(testbed.cli()
                        .json("registry", "diff", testbed.firstShard(), shard)
                        .findValuesAsText("subject"))
                .hasSize(11)
                .contains("block demo:die", "block starter:crate");
        Bot behind = joinOnly(testbed.firstShard(), shard);
        assertThat(behind.customBlocks().size()).isEqualTo(5);
        assertThat(OfferedPacks.to(behind)).isEqualTo(OfferedPacks.in(old));
        behind.leave();

        Builder after = enter(joinOnly(shard, testbed.firstShard()), world);
        assertThat(OfferedPacks.to(after.bot()))
                .hasSize(4)
                .containsExactlyInAnyOrderElementsOf(
                        OfferedPacks.in(testbed.cli().json("registry", "show")));
        assertThat(after.bot().customBlocks().size()).isEqualTo(14);
        assertThat(after.bot().itemTable().path(LAMP).asInt()).isEqualTo(item);
        assertThat(after.awaitBlock(spot, LAMP).states()).isEqualTo(placed.states());
        after.place("starter:crate", after.beside(-2, 0));
        after.place("demo:green_bubble_fish", after.beside(0, 2));
    }

    /** A proxy chooses the lobby, and with it the packs, so the other one is closed for the moment. */
    private Bot joinOnly(String wanted, String other) {
        BotProfile profile = testbed.profile().recording(OfferedPacks.PACKETS);
        if (!testbed.hasProxy()) {
            return testbed.joinOn(wanted, profile);
        }
        testbed.cli().json("shard", "drain", other);
        try {
            Bot bot = testbed.join(profile);
            assertThat(testbed.network().awaitListed(bot).path("shard").asText())
                    .isEqualTo(wanted);
            return bot;
        } finally {
            testbed.cli().json("shard", "undrain", other);
        }
    }

    private String lastingWorld() {
        return testbed.createWorld("--name", testbed.unique("kept-"), "--shard", shard, "--lasting")
                .path("name")
                .asText();
    }

    private Builder enter(Bot bot, String world) {
        return new Builder(testbed, Sites.standIn(testbed, bot, shard, world));
    }

    private String fingerprint() {
        return testbed.network().shard(shard).orElseThrow().path("fingerprint").asText();
    }

    private long startsFromCache() throws IOException {
        return Files.readString(testbed.network().logFolder().resolve(shard + ".log"), StandardCharsets.ISO_8859_1)
                .lines()
                .filter(line -> line.matches(".*Loaded registry revision \\w+ from the cache: 5 blocks.*"))
                .count();
    }
}

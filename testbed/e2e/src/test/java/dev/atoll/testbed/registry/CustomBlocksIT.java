package dev.atoll.testbed.registry;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.atoll.testbed.bot.Block;
import dev.atoll.testbed.bot.Bot;
import dev.atoll.testbed.bot.BotProfile;
import dev.atoll.testbed.bot.Stack;
import dev.atoll.testbed.network.EndToEnd;
import dev.atoll.testbed.network.NeedsNukkitMot;
import dev.atoll.testbed.network.Testbed;
import dev.atoll.testbed.registry.Builder.Spot;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The blocks of {@code examples/addon}, with which the shared network starts. */
@EndToEnd
class CustomBlocksIT {
    private static final String BRICKS = "example:coral_bricks";
    private static final String SLAB = "example:coral_slab";
    private static final String LAMP = "example:tide_lamp";
    private static final String BENCH = "example:driftwood_bench";

    private final Testbed testbed;

    CustomBlocksIT(Testbed testbed) {
        this.testbed = testbed;
    }

    @Test
    void botsOnDifferentShardsGetTheSameDefinitionsIdsAndPacks() {
        Builder one = builderOn(testbed.firstShard(), testbed.profile().recording(OfferedPacks.PACKETS));
        Builder other = builderOn(testbed.secondShard(), testbed.profile().recording(OfferedPacks.PACKETS));
        JsonNode revision = testbed.cli().json("registry", "show");

        JsonNode definitions = one.bot().customBlocks();
        assertThat(definitions).isEqualTo(other.bot().customBlocks());
        assertThat(definitions.fieldNames())
                .toIterable()
                .containsExactlyInAnyOrder(BRICKS, SLAB, LAMP, BENCH, "spleef:floe");
        assertThat(definitions
                        .path(SLAB)
                        .at("/components/minecraft:geometry/identifier")
                        .asText())
                .isEqualTo("geometry.reef_slab");
        assertThat(definitions.path(BRICKS).path("components").has("minecraft:unit_cube"))
                .isTrue();
        for (JsonNode block : revision.at("/addons/0/blocks")) {
            assertThat(other.bot()
                            .itemTable()
                            .path(block.path("identifier").asText())
                            .asInt())
                    .isEqualTo(255 - block.path("id").asInt());
        }
        assertThat(one.place(BRICKS, one.beside(2, 0)).id())
                .isEqualTo(other.place(BRICKS, other.beside(2, 0)).id());
        assertThat(OfferedPacks.to(one.bot())).hasSize(2).isEqualTo(OfferedPacks.in(revision));
        assertThat(OfferedPacks.to(other.bot())).isEqualTo(OfferedPacks.in(revision));
    }

    @Test
    void placingSetsTheTraitsAndBreakingDropsTheBlock() {
        Builder builder = builderOn(testbed.firstShard(), testbed.profile());
        Spot pillar = builder.beside(2, 0);

        builder.bot().look(180, 0);
        Block facingSouth = builder.place(LAMP, pillar);
        builder.bot().look(90, 0);
        Block facingEast = builder.place(LAMP, builder.beside(-2, 0));
        Block bottom = builder.place(SLAB, builder.beside(0, 2));
        Block top = builder.place(SLAB, pillar.plus(0, 0, -1), pillar, Builder.NORTH, 0.8);

        if (testbed.network().engines().isNukkitMot()) {
            assertThat(facingSouth.states())
                    .isEqualTo(Map.of("minecraft:cardinal_direction", "south", "example:lit", "1"));
            assertThat(facingEast.states()).containsEntry("minecraft:cardinal_direction", "east");
            assertThat(bottom.states()).containsEntry("minecraft:vertical_half", "bottom");
            assertThat(top.states()).containsEntry("minecraft:vertical_half", "top");
        } else {
            // A client counts through the trait's south, west, north and east before it changes the lamp's own state.
            assertThat(facingEast.id() - facingSouth.id()).isEqualTo(3);
            assertThat(top.id() - bottom.id()).isEqualTo(1);
        }

        builder.bot().await("use up the lamps", () -> builder.find(LAMP).isEmpty());
        builder.mine(pillar);
        builder.bot().walkTo(pillar.x() + 0.5, pillar.y(), pillar.z() + 0.5);
        Stack dropped = builder.awaitItem(LAMP);
        assertThat(dropped.count()).isEqualTo(1);
    }

    @Test
    void aCraftingTableComponentOpensTheGrid() {
        Builder builder = builderOn(testbed.firstShard(), testbed.profile().recording("container_open"));
        Spot spot = builder.beside(2, 0);
        builder.place(BENCH, spot);

        builder.bot().await("open the grid", () -> {
            builder.click(spot, Builder.TOP, 1, 0, Map.of("network_id", 0));
            return !builder.bot().wire().received("container_open").isEmpty();
        });

        assertThat(builder.bot()
                        .wire()
                        .received("container_open")
                        .get(0)
                        .fields()
                        .path("window_type")
                        .asText())
                .isEqualTo("workbench");
    }

    @Test
    @NeedsNukkitMot
    void theNewestClientReadsTheSameBlock() {
        String shard = testbed.firstShard();
        String world = testbed.createWorldOn(shard);
        Builder builder = new Builder(testbed, standIn(shard, world, testbed.profile()));
        Spot spot = builder.beside(2, 0);
        Block placed = builder.place(LAMP, spot);

        Bot newest = standIn(shard, world, testbed.profile().playing(BotProfile.NEWEST_VERSION));

        assertThat(new Builder(testbed, newest).awaitBlock(spot, LAMP)).isEqualTo(placed);
        assertThat(newest.customBlocks()
                        .path(SLAB)
                        .at("/components/minecraft:collision_box/boxes/0/maxY")
                        .asDouble())
                .isEqualTo(8);
    }

    private Builder builderOn(String shard, BotProfile profile) {
        return new Builder(testbed, standIn(shard, testbed.createWorldOn(shard), profile));
    }

    private Bot standIn(String shard, String world, BotProfile profile) {
        return Sites.standIn(testbed, testbed.joinOn(shard, profile), shard, world);
    }
}

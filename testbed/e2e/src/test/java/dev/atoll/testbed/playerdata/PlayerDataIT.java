package dev.atoll.testbed.playerdata;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.atoll.testbed.Patience;
import dev.atoll.testbed.bot.Bot;
import dev.atoll.testbed.bot.Stack;
import dev.atoll.testbed.network.EndToEnd;
import dev.atoll.testbed.network.Testbed;
import dev.atoll.testbed.playerdata.Owner.Ware;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@EndToEnd
class PlayerDataIT {
    private static final int IRON_PICKAXE = 257;
    private static final int IRON_HELMET = 306;
    private static final int ARROW = 262;
    private static final int NIGHT_VISION = 16;

    private final Testbed testbed;
    private final Owner owner;
    private final Bot bot;

    PlayerDataIT(Testbed testbed) {
        this.testbed = testbed;
        bot = testbed.joinOn(testbed.firstShard(), testbed.profile().recording("update_attributes", "mob_effect"));
        owner = new Owner(testbed.network(), bot);
        owner.probe("survival");
    }

    @Test
    void everythingFollowsThePlayerToAnotherShard() {
        String objective = testbed.unique("wins");
        owner.probe("item 0 " + IRON_PICKAXE, "damage 17", "helmet " + IRON_HELMET + " 1", "off-hand " + ARROW + " 9");
        testbed.exec("customenchant apply " + bot + " example:auto_smelt 2");
        testbed.exec("give " + bot + " example:coral_bricks 5");
        testbed.exec("tag " + bot + " add " + objective);
        testbed.exec("op " + bot);
        bot.run("scoreboard objectives add " + objective + " dummy");
        bot.run("scoreboard players set " + bot + " " + objective + " 3");
        owner.probe("samples 20", "levels 7", "effect " + NIGHT_VISION + " 60000", "vitals 11 9", "recount");
        List<String> before = describe(bot.inventory());
        String enderChest = owner.enderChest();
        assertThat(before.toString()).contains("auto_smelt", "example:coral_bricks");
        // The cursor and the crafting grid, and a slot that only shows what could be crafted.
        owner.probe(workSlot(Ware.DIAMOND, 0), workSlot(Ware.EMERALD, 28), workSlot(Ware.COAL, 50));
        bot.forget();

        owner.sendTo(testbed.secondShard());

        assertThat(owner.awaitItems())
                .isEqualTo(Map.of(
                        "minecraft:iron_pickaxe", 1,
                        "example:coral_bricks", 5,
                        "minecraft:diamond", 2,
                        "minecraft:emerald", 2));
        assertThat(describe(bot.inventory())).containsAll(before);
        assertThat(bot.window("armor")).extracting(Stack::name).containsExactly("minecraft:iron_helmet");
        assertThat(bot.window("offhand")).extracting(Stack::count).containsExactly(9);
        assertThat(owner.enderChest()).isEqualTo(enderChest).contains(" 26=");
        assertThat(owner.attribute("minecraft:health")).contains(11.0);
        assertThat(owner.attribute("minecraft:player.hunger")).contains(9.0);
        assertThat(owner.attribute("minecraft:player.level")).contains(7.0);
        assertThat(owner.hasEffect(NIGHT_VISION)).isTrue();
        assertThat(testbed.cli()
                        .json("select", "@a[tag=" + objective + ",scores={" + objective + "=3},lm=7]")
                        .findValuesAsText("shard"))
                .containsExactly(testbed.secondShard());
    }

    @Test
    void aMatchLendsACleanInventoryAndEvenADeathInItCostsNothing(@TempDir Path folder) throws IOException {
        owner.gain(Ware.DIAMOND, 12);
        owner.probe("samples 1", "levels 7", "effect " + NIGHT_VISION + " 60000", "recount");
        String enderChest = owner.enderChest();

        try (SoloGame game = SoloGame.apply(testbed.network(), testbed.unique("solo"), folder)) {
            assertThat(game.play(owner).path("level").asInt()).isZero();
            assertThat(owner.recount()).isEmpty();
            assertThat(owner.enderChest()).isEmpty();
            owner.probe("gain " + Ware.STICK.id + " 3", "helmet " + IRON_HELMET + " 1", "die");
            bot.forget();
            owner.respawn();

            owner.assertHoldsLedger();
            assertThat(bot.window("armor")).isEmpty();
            assertThat(owner.enderChest()).isEqualTo(enderChest);
            assertThat(owner.attribute("minecraft:player.level")).contains(7.0);
            assertThat(owner.hasEffect(NIGHT_VISION)).isTrue();
        }
    }

    /** The shared network's shards list this game under {@code own-inventory-games}, in another letter case. */
    @Test
    void aListedGameIsPlayedWithTheRealInventoryAndItsChangesLast(@TempDir Path folder) throws IOException {
        owner.gain(Ware.DIAMOND, 12);

        try (SoloGame game = SoloGame.apply(testbed.network(), "own-pockets", folder)) {
            game.play(owner);
            owner.assertHoldsLedger();
            owner.spend(Ware.DIAMOND, 5);
            owner.gain(Ware.STICK, 3);

            bot.run("leave");
            Patience.await("the lobby")
                    .until(owner::row, row -> row.path("world").asText().equals("world"));
            bot.awaitSpawn();
            owner.assertHoldsLedger();
        }
    }

    @Test
    void anOperatorGivesBackWhatWasLostToADeath() {
        owner.sendTo(testbed.createWorldOn(testbed.firstShard()));
        owner.gain(Ware.DIAMOND, 12);
        owner.probe("die");
        JsonNode death = Patience.await("the death to be in the history")
                .until(
                        () -> owner.history()
                                .path("versions")
                                .valueStream()
                                .filter(version ->
                                        version.path("reason").asText().equals("death"))
                                .findFirst(),
                        Optional::isPresent)
                .orElseThrow();
        assertThat(owner.stored()).isEmpty();
        owner.respawn();

        testbed.cli()
                .json("player", "restore", bot.name(), death.path("version").asText());

        owner.assertHoldsLedger();
        assertThat(bot.connections()).isEqualTo(1);
    }

    private static String workSlot(Ware ware, int slot) {
        return "work-slot " + ware.id + " 2 " + slot;
    }

    private static List<String> describe(List<Stack> stacks) {
        return stacks.stream()
                .map(stack -> stack.slot() + " " + stack.name() + ":"
                        + stack.wire().path("metadata") + " x" + stack.count() + " " + stack.nbt())
                .toList();
    }
}

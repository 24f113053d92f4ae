package dev.atoll.testbed.enchantments;

import static dev.atoll.testbed.enchantments.Subject.IRON_PICKAXE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.atoll.testbed.network.EndToEnd;
import dev.atoll.testbed.network.Testbed;
import org.junit.jupiter.api.Test;

/** What the API and a real anvil make of items, as a client is shown them. */
@EndToEnd
class EnchantedItemsIT {
    private static final int EFFICIENCY = 15;
    private static final int SILK_TOUCH = 16;
    private static final int ENCHANTED_BOOK = 403;
    private static final String PICKAXE = "item 0 " + IRON_PICKAXE;

    private final Testbed testbed;
    private final Subject player;

    EnchantedItemsIT(Testbed testbed) {
        this.testbed = testbed;
        this.player = Subject.on(testbed, testbed.firstShard());
        player.probe("restart");
    }

    @Test
    void glintAndLoreComeAndGoAndLeaveTheRestAlone() {
        player.probe(PICKAXE, "lore Heirloom", "apply second_wind 1", "apply auto_smelt 1", "apply auto_smelt 3");
        player.awaitLore(0, "§r§7Auto Smelt III", "§r§7Second Wind I", "Heirloom");
        assertThat(player.nbt(0).path("ench").isArray()).as("the glint").isTrue();
        assertThat(player.probe("list")).containsExactly("has [Auto Smelt=3, Second Wind=1]");

        player.probe("namer", "remove second_wind");
        player.awaitLore(0, "§rAuto Smelt/3/III", "Heirloom");
        player.probe("restart");
        player.hands().select(1);
        player.hands().select(0);
        player.awaitLore(0, "§r§7Auto Smelt III", "Heirloom");

        player.probe("remove auto_smelt");
        player.awaitLore(0, "Heirloom");
        assertThat(player.nbt(0).has("ench")).isFalse();
        assertThat(player.nbt(0).has("atoll_enchantments")).isFalse();

        player.probe(PICKAXE, "foreign", "apply auto_smelt 2");
        player.awaitLore(0, "§r§7Auto Smelt II", "Magic IV");
        player.probe("remove auto_smelt");
        player.awaitLore(0, "Magic IV");
        assertThat(player.nbt(0).path("atoll_enchantments"))
                .singleElement()
                .satisfies(kept -> assertThat(kept.path("id").asText() + " " + kept.path("lvl"))
                        .isEqualTo("newer:magic 4"));
    }

    @Test
    void incompatibleEnchantmentsAreRefusedInBothDirections() {
        assertThat(player.probe(
                        PICKAXE, "vanilla " + SILK_TOUCH, "apply auto_smelt 1", "apply venom 1", "apply second_wind 3"))
                .containsExactly(
                        "refused Incompatible[enchantment=example:auto_smelt, conflict=minecraft:silk_touch]",
                        "refused WRONG_ITEM",
                        "refused BAD_LEVEL");
        assertThat(player.probe(PICKAXE, "apply light_step 1", "apply second_wind 1"))
                .endsWith("refused Incompatible[enchantment=example:second_wind, conflict=example:light_step]");
        assertThat(player.probe(PICKAXE, "apply second_wind 1", "apply light_step 1"))
                .endsWith("refused Incompatible[enchantment=example:light_step, conflict=example:second_wind]");

        player.probe(PICKAXE, "apply auto_smelt 1");
        testbed.exec("enchant " + player.bot().name() + " silk_touch 1");
        player.bot().awaitChat("silk touch is incompatible with Auto Smelt");
        testbed.exec("enchant " + player.bot().name() + " efficiency 1");

        player.bot().await("efficiency", () -> !player.nbt(0).path("ench").isEmpty());
        assertThat(player.nbt(0).path("ench"))
                .map(entry -> entry.path("id").asInt())
                .containsExactly(EFFICIENCY);
    }

    @Test
    void combiningFollowsTheAnvilsRules() {
        player.probe(PICKAXE, "apply auto_smelt 2", "book 1 auto_smelt 2", "book 2 owl_sight 1");
        player.awaitLore(2, "§r§7Owl Sight");
        assertThat(player.probe("combine 1", "combine 1", "combine 2"))
                .containsExactly("cost 2", "refused NOTHING_TO_GAIN", "refused WRONG_ITEM");

        player.hands().select(3);
        player.probe("item 3 " + IRON_PICKAXE, "vanilla " + EFFICIENCY, "apply second_wind 2");
        player.hands().select(4);
        player.probe("item 4 " + ENCHANTED_BOOK, "vanilla " + SILK_TOUCH);
        player.hands().select(5);
        player.probe("item 5 " + IRON_PICKAXE, "foreign");
        player.hands().select(0);

        // One common level, two uncommon ones, and 1 for the earlier work.
        assertThat(player.probe("combine 3", "combine 4", "combine 5"))
                .containsExactly(
                        "cost 6",
                        "refused Incompatible[enchantment=minecraft:silk_touch, conflict=example:auto_smelt]",
                        "refused UNKNOWN_ENCHANTMENT");
        player.awaitLore(0, "§r§7Auto Smelt III", "§r§7Second Wind II");
        assertThat(player.nbt(0).path("ench"))
                .map(entry -> entry.path("id").asInt())
                .containsExactly(EFFICIENCY);
    }

    @Test
    void aBookInARealAnvilEnchantsTheItemAndCostsLevels() {
        player.probe("item 1 " + IRON_PICKAXE, "book 2 auto_smelt 3", "levels 10");
        try (AnvilScreen anvil = new AnvilScreen(player)) {
            anvil.put(1);
            anvil.put(2);

            player.bot().awaitChat("now has Auto Smelt III. Levels paid: 6");
            assertThat(Subject.lore(anvil.nbt(0))).containsExactly("§r§7Auto Smelt III");
            assertThat(anvil.nbt(1)).isEqualTo(Hands.NOTHING);
            assertThat(player.attribute("minecraft:player.level")).endsWith(4.0);
        }
    }

    @Test
    void aRepairInARealAnvilCarriesTheSacrificesEnchantmentsOver() {
        player.probe(PICKAXE, "damage 10", "levels 10");
        player.hands().select(1);
        player.probe("item 1 " + IRON_PICKAXE, "apply auto_smelt 2");
        player.hands().select(2);
        try (AnvilScreen anvil = new AnvilScreen(player)) {
            anvil.put(0);
            anvil.put(1);
            anvil.takeRepaired(3);

            player.awaitLore(3, "§r§7Auto Smelt II");
            assertThat(player.nbt(3).path("ench").isArray()).as("the glint").isTrue();
            assertThat(player.bot().inventory()).hasSize(1);
        }
    }
}

package dev.atoll.testbed.enchantments;

import static dev.atoll.testbed.enchantments.Subject.IRON_PICKAXE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.atoll.testbed.bot.Bot;
import dev.atoll.testbed.network.CliResult;
import dev.atoll.testbed.network.EndToEnd;
import dev.atoll.testbed.network.Testbed;
import org.junit.jupiter.api.Test;

@EndToEnd
class EnchantCommandIT {
    private final Testbed testbed;
    private final Subject near;
    private final Subject far;

    EnchantCommandIT(Testbed testbed) {
        this.testbed = testbed;
        near = Subject.on(testbed, testbed.firstShard());
        far = Subject.on(testbed, testbed.secondShard());
        near.probe("restart", "item 0 " + IRON_PICKAXE);
        far.probe("restart", "item 0 " + IRON_PICKAXE);
    }

    @Test
    void anOperatorsSelectorReachesEveryShard() {
        Bot operator = near.bot();
        testbed.exec("op " + operator.name());
        String other = far.bot().name();

        operator.run("/customenchant apply @a Auto Smelt 2");
        near.awaitLore(0, "§r§7Auto Smelt II");
        far.awaitLore(0, "§r§7Auto Smelt II");
        assertThat(operator.awaitChat("Applied Auto Smelt II")).contains(operator.name(), other);

        operator.run("/customenchant level " + other + " example:auto_smelt");
        operator.awaitChat("held by " + other + " has Auto Smelt at level 2");
        operator.run("/customenchant list " + other);
        operator.awaitChat("held by " + other + " has Auto Smelt II.");
        operator.run("/customenchant book @a[name=" + other + "] venom 3");
        far.awaitLore(1, "§r§2Venom III");
        assertThat(far.hands().stack(1).orElseThrow().name()).isEqualTo("minecraft:enchanted_book");
        operator.run("/customenchant remove @a auto_smelt");
        far.awaitLore(0);
        operator.run("/customenchant list");
        operator.awaitChat("example:owl_sight");
    }

    @Test
    void theCliRunsItAndNamesEachRefusal() {
        far.probe("vanilla 16");

        CliResult partly = testbed.cli().run("exec", "customenchant apply @a auto_smelt");
        CliResult refused = testbed.cli().run("exec", "customenchant apply @a auto_smelt 4");

        near.awaitLore(0, "§r§7Auto Smelt I");
        assertThat(partly.out())
                .contains(
                        "Applied Auto Smelt I to the item held by " + near.bot().name())
                .contains(far.bot().name() + ": Auto Smelt is incompatible with silk touch.");
        assertThat(far.lore(0)).isEmpty();
        assertThat(refused.exit()).isEqualTo(1);
        assertThat(refused.out() + refused.err()).contains("must be from 1 to 3");
    }
}

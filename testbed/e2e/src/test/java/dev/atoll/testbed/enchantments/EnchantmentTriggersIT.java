package dev.atoll.testbed.enchantments;

import static dev.atoll.testbed.enchantments.Subject.IRON_PICKAXE;
import static dev.atoll.testbed.enchantments.Subject.WOODEN_SWORD;
import static org.assertj.core.api.Assertions.assertThat;

import dev.atoll.testbed.bot.Position;
import dev.atoll.testbed.network.EndToEnd;
import dev.atoll.testbed.network.Testbed;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Every trigger, caused by what a client sends. The enchantments are those of the example add-on. */
@EndToEnd
class EnchantmentTriggersIT {
    private static final int SPEED = 1;
    private static final int SLOWNESS = 2;
    private static final int HASTE = 3;
    private static final int NIGHT_VISION = 16;
    private static final int POISON = 19;
    private static final int IRON_ORE = 15;
    private static final int BOW = 261;
    private static final int ARROW = 262;
    private static final int LEATHER_CAP = 298;

    private final Testbed testbed;
    private final Subject player;

    EnchantmentTriggersIT(Testbed testbed) {
        this.testbed = testbed;
        this.player = Subject.on(testbed, testbed.firstShard());
        player.probe("restart");
    }

    @Test
    void twoEnchantmentsOnOnePickaxeBothFireThoughABehaviourThrows() {
        testbed.expectErrors("the behaviour of example:auto_smelt on mine threw|thrown on purpose");
        player.probe(
                "throw auto_smelt", "watch", "item 0 " + IRON_PICKAXE, "apply auto_smelt 1", "apply second_wind 2");

        player.hands().mine(player.place(IRON_ORE, "minecraft:iron_ore"));

        player.awaitEffect(HASTE, 2);
        assertThat(player.effect(HASTE).path("duration").asInt()).isEqualTo(100);
        player.bot().await("a drop", () -> !drops().isEmpty());
        assertThat(drops())
                .containsExactly(
                        player.bot().itemTable().path("minecraft:iron_ingot").asInt());
        assertThat(player.heard()).containsSubsequence("mine example:auto_smelt 1", "mine example:second_wind 2");
        player.probe("sweep");
    }

    @Test
    void holdLastsUntilASlotChangeADropOrDeath() {
        player.probe("watch", "item 0 " + WOODEN_SWORD, "apply light_step 1");
        player.awaitEffect(SPEED, 1);
        player.probe("apply light_step 2");
        player.awaitEffect(SPEED, 2);
        player.hands().select(1);
        player.awaitEffect(SPEED, 0);

        player.probe("effect " + SPEED + " 20000");
        player.hands().select(0);
        player.awaitEffect(SPEED, 2);
        player.probe("drop");
        player.awaitEffect(SPEED, 1);
        assertThat(player.effect(SPEED).path("duration").asInt())
                .as("the potion's rest")
                .isBetween(10_000, 20_000);

        assertThat(player.heard())
                .filteredOn(line -> line.startsWith("hold"))
                .map(line -> line.replace(" example:light_step", ""))
                .startsWith("hold on 1", "hold off 1", "hold on 2", "hold off 2", "hold on 2", "hold off 2");
        player.probe("item 0 " + WOODEN_SWORD, "apply venom 1");
        player.awaitHeard("hold on example:venom 1");
        player.probe("die");
        player.awaitHeard("hold off example:venom 1");
        // The swords lie at the spawn, for a later test's bot to pick up. The dead can run no command.
        Subject.on(testbed, testbed.firstShard()).probe("sweep");
    }

    @Test
    void equipLastsFromPuttingItOnUntilThePlayerIsSentAway() {
        Subject witness = Subject.on(testbed, testbed.firstShard());
        player.probe("watch", "item 0 " + LEATHER_CAP, "apply owl_sight 1");
        assertThat(player.probe("active")).as("a helmet in the hand").containsExactly("active []");

        player.hands().use();

        player.awaitEffect(NIGHT_VISION, 1);
        player.awaitHeard("equip on example:owl_sight 1");
        assertThat(witness.probe("active"))
                .containsExactly("active [" + player.bot().name() + "]");

        testbed.cli().json("player", "send", player.bot().name(), testbed.createWorldOn(testbed.secondShard()));

        witness.bot().await("the deactivation", () -> witness.probe("active").equals(List.of("active []")));
    }

    @Test
    void aBlowAddsDamageAndPoisonAndFiresHurtOnTheVictimsItems() {
        Subject victim = opponent();
        victim.probe("item 0 " + LEATHER_CAP, "apply owl_sight 1");
        victim.hands().use();
        victim.awaitEffect(NIGHT_VISION, 1);
        player.probe("watch", "item 0 " + WOODEN_SWORD, "apply venom 3");
        // A proxy gives each client an id of its own for itself, so the victim's is not the one that others see.
        player.bot().await("the victim to appear", () -> seenId(victim).isPresent());
        long entity = seenId(victim).orElseThrow();

        // A player who has just joined cannot be hurt.
        player.bot().await("a blow to land", () -> {
            player.hands().strike(entity);
            return player.heard().contains("attack example:venom 3");
        });

        victim.awaitEffect(POISON, 1);
        victim.awaitHeard("hurt example:owl_sight 1");
        // The sword's 4 and the enchantment's 2, less what the engine takes off for the cap: 0.8% or 4%.
        assertThat(victim.heard()).contains(testbed.network().engines().isNukkitMot() ? "lost 5.95" : "lost 5.76");
    }

    @Test
    void anArrowCarriesItsBowsEnchantment() {
        Subject victim = opponent();
        player.probe("watch", "item 0 " + BOW, "apply frostbite 2");

        player.bot().await("an arrow to hurt", () -> {
            player.probe("item 1 " + ARROW);
            player.hands().use();
            // Each answer takes a tick, and the string must be drawn for some.
            player.probe("list", "list", "list", "list", "list", "list", "list", "list");
            player.hands().release();
            return !victim.effect(SLOWNESS).isMissingNode();
        });

        victim.awaitEffect(SLOWNESS, 2);
        assertThat(player.heard())
                .containsSubsequence(
                        "interact example:frostbite 2",
                        "shoot example:frostbite 2",
                        "projectile-hit example:frostbite 2");
    }

    @Test
    void aPluginsOwnTriggersWorkUntilItIsDisabled() {
        player.probe("watch", "book 8 venom 1", "item 0 " + WOODEN_SWORD, "apply venom 2");
        player.awaitHeard("hold on example:venom 2");
        assertThat(player.probe("shout hey")).as("without its own echo").containsExactly("shout hey example:venom 2");
        assertThat(player.heard()).as("a book never acts").noneMatch(line -> line.startsWith("last-slot"));
        player.hands().select(8);
        player.probe("item 8 " + WOODEN_SWORD, "apply venom 3");
        player.awaitHeard("last-slot on example:venom 3");

        assertThat(player.probe("restart"))
                .containsExactlyInAnyOrder("hold off example:venom 3", "last-slot off example:venom 3");

        assertThat(player.probe("shout hey", "active")).containsExactly("active []");
    }

    /** Someone two blocks in front of the player. Both are put on the ground, so that no blow is critical. */
    private Subject opponent() {
        player.bot().wire().record("add_player");
        Subject victim = Subject.on(testbed, testbed.firstShard());
        Position feet = player.bot().position();
        player.probe("stand " + feet.x() + " " + feet.blockY() + " " + feet.z());
        victim.probe("stand " + feet.x() + " " + feet.blockY() + " " + (feet.z() + 2));
        return victim;
    }

    private Optional<Long> seenId(Subject other) {
        String name = other.bot().name();
        return player.received("add_player").stream()
                .filter(packet -> packet.path("username").asText().equals(name))
                .map(packet -> packet.path("runtime_id").asLong())
                .findFirst();
    }

    private List<Integer> drops() {
        return player.received("add_item_entity").stream()
                .map(packet -> packet.path("item").path("network_id").asInt())
                .toList();
    }
}

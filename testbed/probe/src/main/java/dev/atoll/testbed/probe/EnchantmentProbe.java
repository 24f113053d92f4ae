package dev.atoll.testbed.probe;

import static dev.atoll.testbed.probe.ProbePlugin.say;

import cn.nukkit.Player;
import cn.nukkit.item.Item;
import cn.nukkit.nbt.tag.CompoundTag;
import cn.nukkit.nbt.tag.ListTag;
import dev.atoll.api.enchantment.Activation;
import dev.atoll.api.enchantment.CustomEnchantment;
import dev.atoll.api.enchantment.Enchantments;
import dev.atoll.api.enchantment.LastingTrigger;
import dev.atoll.api.enchantment.Outcome;
import dev.atoll.api.enchantment.Trigger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Uses the enchantment API, and tells the player what it sees. {@code restart} undoes all that it adds. */
final class EnchantmentProbe {
    private static final Trigger<String> SHOUT = new Trigger<>("shout");
    private static final LastingTrigger LAST_SLOT = new LastingTrigger(
            "last-slot", player -> List.of(player.getInventory().getItem(8)));

    private final ProbePlugin probe;
    private final Enchantments api;
    /** Players who have quit cannot be told. */
    private final List<String> active = new ArrayList<>();

    EnchantmentProbe(ProbePlugin probe) {
        this.probe = probe;
        this.api = Enchantments.of(probe.getServer());
    }

    void addVerbs() {
        probe.verb("watch", (player, words) -> api.all().forEach(this::watch));
        probe.verb("active", (player, words) -> say(player, "active " + active));
        probe.verb("shout", (player, words) -> api.fire(SHOUT, words.get(0), player, held(player)));
        probe.verb(
                "throw",
                (player, words) -> api.on(probe, find(words.get(0)), Trigger.MINE, (event, used) -> {
                    throw new IllegalStateException("thrown on purpose");
                }));
        probe.verb(
                "namer",
                (player, words) -> api.setNamer(
                        probe, (enchantment, level, numeral) -> enchantment.name() + "/" + level + "/" + numeral));
        probe.verb(
                "apply",
                (player, words) -> take(player, api.apply(held(player), find(words.get(0)), Scenes.number(words, 1))));
        probe.verb(
                "remove",
                (player, words) -> player.getInventory().setItemInHand(api.remove(held(player), find(words.get(0)))));
        probe.verb(
                "book",
                (player, words) -> player.getInventory()
                        .setItem(Scenes.number(words, 0), api.book(find(words.get(1)), Scenes.number(words, 2))));
        probe.verb(
                "combine",
                (player, words) -> take(
                        player, api.combine(held(player), player.getInventory().getItem(Scenes.number(words, 0)))));
        probe.verb("list", (player, words) -> say(player, "has " + levels(held(player))));
        probe.verb("foreign", (player, words) -> Scenes.changeHeld(player, EnchantmentProbe::enchantElsewhere));
    }

    private void watch(CustomEnchantment enchantment) {
        List.of(Trigger.MINE, Trigger.ATTACK, Trigger.HURT, Trigger.SHOOT, Trigger.PROJECTILE_HIT, Trigger.INTERACT)
                .forEach(trigger -> api.on(probe, enchantment, trigger, (event, used) -> report(trigger, used)));
        api.on(
                probe,
                enchantment,
                Trigger.HURT,
                (event, used) -> say(used.player(), String.format(Locale.ROOT, "lost %.2f", event.getFinalDamage())));
        api.on(probe, enchantment, SHOUT, (word, used) -> {
            report("shout " + word, used);
            api.fire(SHOUT, "echo", used.player(), used.item());
        });
        for (LastingTrigger trigger : List.of(LastingTrigger.HOLD, LastingTrigger.EQUIP, LAST_SLOT)) {
            api.during(
                    probe,
                    enchantment,
                    trigger,
                    used -> {
                        active.add(used.player().getName());
                        report(trigger + " on", used);
                    },
                    used -> {
                        active.remove(used.player().getName());
                        report(trigger + " off", used);
                    });
        }
    }

    private static void report(Object what, Activation used) {
        say(used.player(), what + " " + used.enchantment().identifier() + " " + used.level());
    }

    private static void take(Player player, Outcome outcome) {
        if (outcome instanceof Outcome.Enchanted enchanted) {
            player.getInventory().setItemInHand(enchanted.item());
            say(player, "cost " + enchanted.cost());
        } else {
            say(player, "refused " + outcome);
        }
    }

    private String levels(Item item) {
        return api.list(item).keySet().stream()
                .map(enchantment -> enchantment.name() + "=" + api.level(item, enchantment))
                .collect(Collectors.joining(", ", "[", "]"));
    }

    /** As the item would come from a shard with a newer revision. */
    private static void enchantElsewhere(Item item) {
        ListTag<CompoundTag> stored = new ListTag<>("atoll_enchantments");
        stored.add(new CompoundTag()
                .putString("id", "newer:magic")
                .putShort("lvl", 4)
                .putString("lore", "Magic IV"));
        item.setNamedTag(new CompoundTag().putList(stored));
        item.setLore("Magic IV");
    }

    private CustomEnchantment find(String name) {
        return api.find(name).orElseThrow();
    }

    private static Item held(Player player) {
        return player.getInventory().getItemInHand();
    }
}

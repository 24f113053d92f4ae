package dev.atoll.testbed.probe;

import cn.nukkit.Player;
import cn.nukkit.block.Block;
import cn.nukkit.item.Item;
import cn.nukkit.item.enchantment.Enchantment;
import cn.nukkit.math.Vector3;
import cn.nukkit.potion.Effect;
import java.util.List;
import java.util.function.Consumer;

/** Verbs that set a scene, where the engines' own commands differ. Things are given by the engines' numbers. */
final class Scenes {
    private Scenes() {}

    static void addTo(ProbePlugin probe) {
        probe.verb(
                "item", (player, words) -> player.getInventory().setItem(number(words, 0), Item.get(number(words, 1))));
        probe.verb(
                "block",
                (player, words) -> player.getLevel()
                        .setBlock(
                                new Vector3(number(words, 1), number(words, 2), number(words, 3)),
                                Block.get(number(words, 0))));
        probe.verb("lore", (player, words) -> changeHeld(player, item -> item.setLore(words.toArray(String[]::new))));
        probe.verb("damage", (player, words) -> changeHeld(player, item -> item.setDamage(number(words, 0))));
        probe.verb(
                "vanilla",
                (player, words) ->
                        changeHeld(player, item -> item.addEnchantment(Enchantment.getEnchantment(number(words, 0)))));
        probe.verb(
                "effect",
                (player, words) ->
                        player.addEffect(Effect.getEffect(number(words, 0)).setDuration(number(words, 1))));
        probe.verb("levels", (player, words) -> player.setExperience(0, number(words, 0)));
        probe.verb("survival", (player, words) -> player.setGamemode(Player.SURVIVAL));
        probe.verb("drop", (player, words) -> {
            player.dropItem(player.getInventory().getItemInHand());
            player.getInventory().setItemInHand(Item.get(0));
        });
        probe.verb(
                "stand",
                (player, words) -> player.teleport(new Vector3(
                        Double.parseDouble(words.get(0)),
                        Double.parseDouble(words.get(1)),
                        Double.parseDouble(words.get(2)))));
        probe.verb("die", (player, words) -> player.setHealth(0));
    }

    static void changeHeld(Player player, Consumer<Item> change) {
        Item held = player.getInventory().getItemInHand();
        change.accept(held);
        player.getInventory().setItemInHand(held);
    }

    static int number(List<String> words, int index) {
        return Integer.parseInt(words.get(index));
    }
}

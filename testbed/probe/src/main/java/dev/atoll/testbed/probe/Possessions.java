package dev.atoll.testbed.probe;

import static dev.atoll.testbed.probe.Scenes.number;

import cn.nukkit.Player;
import cn.nukkit.entity.Entity;
import cn.nukkit.entity.item.EntityItem;
import cn.nukkit.item.Item;
import cn.nukkit.nbt.tag.CompoundTag;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;

/** Verbs that change and show what a player owns. */
final class Possessions {
    private static final int ENDER_CHEST_SLOTS = 27;

    private Possessions() {}

    static void addTo(ProbePlugin probe) {
        probe.verb("gain", (player, words) -> player.getInventory().addItem(stack(words)));
        probe.verb("spend", (player, words) -> player.getInventory().removeItem(stack(words)));
        probe.verb("helmet", (player, words) -> player.getInventory().setHelmet(stack(words)));
        probe.verb("off-hand", (player, words) -> player.getOffhandInventory().setItem(0, stack(words)));
        probe.verb("work-slot", (player, words) -> player.getUIInventory().setItem(number(words, 2), stack(words)));
        probe.verb("vitals", (player, words) -> {
            player.setHealth(number(words, 0));
            player.getFoodData().setLevel(number(words, 1));
        });
        probe.verb("heavy", (player, words) -> {
            Item item = stack(words);
            item.setNamedTag(new CompoundTag().putByteArray("ballast", new byte[number(words, 2)]));
            player.getEnderChestInventory().setItem(0, item);
        });
        probe.verb("sweep", Possessions::removeDroppedItems);
        probe.verb("samples", Possessions::stockEnderChest);
        probe.verb("recount", Possessions::recount);
    }

    private static void removeDroppedItems(Player player, List<String> words) {
        for (Entity entity : player.getLevel().getEntities()) {
            if (entity instanceof EntityItem) {
                entity.close();
            }
        }
    }

    /** Fills it with the page of the creative menu that is given, counting round. */
    private static void stockEnderChest(Player player, List<String> words) {
        List<Item> menu = Item.getCreativeItems();
        for (int slot = 0; slot < ENDER_CHEST_SLOTS; slot++) {
            int index = (number(words, 0) * ENDER_CHEST_SLOTS + slot) % menu.size();
            player.getEnderChestInventory().setItem(slot, menu.get(index));
        }
    }

    /** Sends the inventory again, and says what is in the ender chest, which a client sees only when it is open. */
    private static void recount(Player player, List<String> words) {
        player.getInventory().sendContents(player);
        StringBuilder line = new StringBuilder("ender");
        new TreeMap<>(player.getEnderChestInventory().getContents())
                .forEach((slot, item) -> line.append(" %d=%d:%d:%s*%d#%x"
                        .formatted(
                                slot,
                                item.getId(),
                                item.getDamage(),
                                item.getClass().getSimpleName(),
                                item.getCount(),
                                nbtHash(item))));
        ProbePlugin.say(player, line.toString());
    }

    /** Nukkit-MOT gives a bundle a new number, in its NBT, on each server that it comes to. */
    private static int nbtHash(Item item) {
        boolean bundle = item.getClass().getSimpleName().startsWith("ItemBundle");
        return item.hasCompoundTag() && !bundle ? Arrays.hashCode(item.getCompoundTag()) : 0;
    }

    private static Item stack(List<String> words) {
        return Item.get(number(words, 0), 0, number(words, 1));
    }
}

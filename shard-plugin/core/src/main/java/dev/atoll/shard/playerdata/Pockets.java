package dev.atoll.shard.playerdata;

import cn.nukkit.Player;
import cn.nukkit.inventory.BaseInventory;
import cn.nukkit.inventory.PlayerInventory;
import cn.nukkit.item.Item;
import dev.atoll.v1.ItemPlace;
import dev.atoll.v1.StoredItem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Every slot in which a player holds items. Slots are emptied behind the back of the engine's events, since a plugin
 * that cancelled one would copy the item.
 */
final class Pockets {
    private static final int INVENTORY_SLOTS = 36;
    private static final int ARMOR_SLOTS = 4;
    private static final int ENDER_CHEST_SLOTS = 27;
    private static final int STONECUTTER_SLOT = 3;

    /** A run of slots in one of the engine's inventories. */
    private record Section(ItemPlace place, BaseInventory inventory, int first, int size) {
        Optional<Item> at(int slot) {
            return Optional.ofNullable(inventory.slots.get(first + slot))
                    .filter(item -> item.getId() != 0 && item.getCount() > 0);
        }

        boolean isFree(int slot) {
            return slot >= 0 && slot < size && at(slot).isEmpty();
        }

        OptionalInt firstFree() {
            return IntStream.range(0, size).filter(this::isFree).findFirst();
        }

        void put(int slot, Item item) {
            if (!inventory.setItem(first + slot, item, false)) {
                inventory.slots.put(first + slot, item);
            }
        }
    }

    private record Filled(Section section, int slot, Item item) {
        StoredItem stored() {
            return StoredItems.store(item, section.place(), slot);
        }

        void empty() {
            section.inventory().slots.remove(section.first() + slot);
        }
    }

    private final Player player;
    private final Section main;
    private final Section enderChest;
    private final List<Section> sections;
    private final BaseInventory work;

    Pockets(Player player) {
        this.player = player;
        main = new Section(ItemPlace.ITEM_PLACE_INVENTORY, player.getInventory(), 0, INVENTORY_SLOTS);
        enderChest =
                new Section(ItemPlace.ITEM_PLACE_ENDER_CHEST, player.getEnderChestInventory(), 0, ENDER_CHEST_SLOTS);
        sections = List.of(
                main,
                new Section(ItemPlace.ITEM_PLACE_ARMOR, player.getInventory(), INVENTORY_SLOTS, ARMOR_SLOTS),
                new Section(ItemPlace.ITEM_PLACE_OFF_HAND, player.getOffhandInventory(), 0, 1),
                enderChest);
        work = player.getUIInventory();
    }

    List<StoredItem> read() {
        return filled().stream().map(Filled::stored).toList();
    }

    /** Empties every slot, and returns what was in them. The client is not told. */
    List<StoredItem> take() {
        List<StoredItem> loose = inWorkSlots().stream().map(Filled::stored).toList();
        // First, or closing their window would hand the items back a second time, or drop them.
        work.slots.clear();
        if (player.spawned) {
            player.removeAllWindows();
        }
        List<StoredItem> items = new ArrayList<>(read());
        items.addAll(loose);
        sections.forEach(section -> section.inventory().slots.clear());
        work.slots.clear();
        return items;
    }

    /** Each in its own slot if that is free, or else in any. Returns those that are unknown here or found no room. */
    List<StoredItem> put(List<StoredItem> items) {
        List<StoredItem> displaced = new ArrayList<>();
        for (StoredItem stored : items) {
            Optional<Section> own = sections.stream()
                    .filter(section -> section.place() == stored.getPlace() && section.isFree(stored.getSlot()))
                    .findFirst();
            if (own.isEmpty() || !put(stored, own.get(), stored.getSlot())) {
                displaced.add(stored);
            }
        }
        List<StoredItem> left = new ArrayList<>();
        for (StoredItem stored : displaced) {
            Section section = stored.getPlace() == enderChest.place() ? enderChest : main;
            OptionalInt free = section.firstFree();
            if (free.isEmpty() || !put(stored, section, free.getAsInt())) {
                left.add(stored);
            }
        }
        return left;
    }

    /** Drops the items with the most NBT until the rest have no more than the limit. Returns how many stacks fell. */
    int shed(int limit) {
        List<Filled> filled = filled();
        long bytes = filled.stream().mapToLong(Pockets::nbtBytes).sum();
        int dropped = 0;
        for (; bytes > limit; dropped++) {
            Filled largest = filled.stream()
                    .max(Comparator.comparingInt(Pockets::nbtBytes))
                    .orElseThrow();
            filled.removeIf(other -> other.section().equals(largest.section()) && other.slot() == largest.slot());
            bytes -= nbtBytes(largest);
            largest.empty();
            player.getLevel().dropItem(player, largest.item(), null, true, 40);
        }
        return dropped;
    }

    /** Tells the player's client, and those who see the player, what is in the slots. */
    void show() {
        if (player.spawned && player.isConnected()) {
            PlayerInventory inventory = player.getInventory();
            Player[] viewers = player.getViewers().values().toArray(Player[]::new);
            inventory.sendContents(player);
            inventory.sendArmorContents(player);
            player.getOffhandInventory().sendContents(new Player[] {player});
            work.sendContents(new Player[] {player});
            inventory.sendArmorContents(viewers);
            inventory.sendHeldItem(viewers);
            player.getOffhandInventory().sendContents(viewers);
        }
    }

    private static boolean put(StoredItem stored, Section section, int slot) {
        Optional<Item> item = StoredItems.make(stored);
        item.ifPresent(known -> section.put(slot, known));
        return item.isPresent();
    }

    private List<Filled> filled() {
        List<Filled> filled = new ArrayList<>();
        sections.forEach(section -> collect(section, filled));
        filled.addAll(inWorkSlots());
        return filled;
    }

    /** The cursor and the inputs of every workstation, by Bedrock's numbers. The other slots only preview a result. */
    private List<Filled> inWorkSlots() {
        List<Filled> filled = new ArrayList<>();
        if (work.slots.isEmpty()) {
            return filled;
        }
        Section anvil = loose(1, 2);
        collect(loose(0, 1), filled);
        collect(anvil, filled);
        // PowerNukkitX puts an anvil's result there.
        if (anvil.isFree(0) && anvil.isFree(1)) {
            collect(loose(STONECUTTER_SLOT, 1), filled);
        }
        // Trading, loom, cartography, enchanting and grindstone; beacon and crafting; smithing.
        List.of(loose(4, 14), loose(27, 14), loose(51, 3)).forEach(section -> collect(section, filled));
        return filled;
    }

    private Section loose(int first, int size) {
        return new Section(ItemPlace.ITEM_PLACE_UNSPECIFIED, work, first, size);
    }

    private static void collect(Section section, List<Filled> filled) {
        for (int slot = 0; slot < section.size(); slot++) {
            Optional<Item> item = section.at(slot);
            if (item.isPresent()) {
                filled.add(new Filled(section, slot, item.get()));
            }
        }
    }

    private static int nbtBytes(Filled filled) {
        return filled.item().hasCompoundTag() ? filled.item().getCompoundTag().length : 0;
    }
}

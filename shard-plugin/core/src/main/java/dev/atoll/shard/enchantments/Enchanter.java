package dev.atoll.shard.enchantments;

import cn.nukkit.Player;
import cn.nukkit.item.Item;
import cn.nukkit.item.ItemID;
import cn.nukkit.plugin.Plugin;
import dev.atoll.api.enchantment.Activation;
import dev.atoll.api.enchantment.Namer;
import dev.atoll.api.enchantment.Outcome;
import dev.atoll.shard.enchantments.EnchantmentTag.Stored;
import dev.atoll.v1.EnchantmentDefinition;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;

/** Puts enchantments on items and takes them off. An entry that this shard does not know is carried along as it is. */
final class Enchanter {
    private record PluginNamer(Contributor contributor, Namer namer) {}

    private final Definitions definitions;
    private final Deque<PluginNamer> namers = new ArrayDeque<>();

    Enchanter(Definitions definitions) {
        this.definitions = definitions;
    }

    void addNamer(Contributor contributor, Namer namer) {
        namers.addFirst(new PluginNamer(contributor, namer));
    }

    void forget(Plugin plugin) {
        namers.removeIf(namer -> namer.contributor().isFrom(plugin));
    }

    Outcome apply(Item item, EnchantmentDefinition definition, int level) {
        if (!Definitions.hasLevel(definition, level)) {
            return Outcome.Refused.BAD_LEVEL;
        }
        Item target = item;
        if (item.getId() == ItemID.BOOK && item.getCount() == 1) {
            target = Item.get(ItemID.ENCHANTED_BOOK).setCompoundTag(item.getCompoundTag());
        }
        if (!ItemScope.covers(definition, target)) {
            return Outcome.Refused.WRONG_ITEM;
        }
        String identifier = definition.getIdentifier();
        Optional<String> conflict = definitions.conflict(identifier, everythingOn(target));
        if (conflict.isPresent()) {
            return new Outcome.Incompatible(identifier, conflict.get());
        }
        return new Outcome.Enchanted(with(target, Map.of(identifier, level)), 0);
    }

    Item book(EnchantmentDefinition definition, int level) {
        return with(Item.get(ItemID.ENCHANTED_BOOK), Map.of(definition.getIdentifier(), level));
    }

    Item remove(Item item, String identifier) {
        SortedMap<String, Stored> stored = EnchantmentTag.read(item);
        return stored.remove(identifier) == null ? item.clone() : write(item, stored);
    }

    /** A copy with these levels set, unchecked, and with its glint and lore up to date. */
    Item with(Item item, Map<String, Integer> levels) {
        SortedMap<String, Stored> stored = EnchantmentTag.read(item);
        levels.forEach((identifier, level) -> stored.put(identifier, new Stored(level, "")));
        return stored.isEmpty() ? item.clone() : write(item, stored);
    }

    /** The item's enchantments that act. One that a vanilla enchantment excludes lies dormant. */
    List<Activation> activations(Player player, Item item) {
        if (!item.hasCompoundTag() || ItemScope.isEnchantedBook(item)) {
            return List.of();
        }
        List<Activation> found = new ArrayList<>();
        EnchantmentTag.read(item)
                .forEach((identifier, stored) -> definitions
                        .get(identifier)
                        .filter(definition -> definitions
                                .conflict(identifier, EnchantmentTag.vanilla(item))
                                .isEmpty())
                        .ifPresent(definition -> found.add(new Activation(
                                player,
                                item.clone(),
                                Definitions.view(definition),
                                Math.min(stored.level(), definition.getMaxLevel())))));
        return found;
    }

    /** The identifiers of its custom and vanilla enchantments. */
    static List<String> everythingOn(Item item) {
        List<String> present = new ArrayList<>(EnchantmentTag.read(item).keySet());
        present.addAll(EnchantmentTag.vanilla(item));
        return present;
    }

    private Item write(Item item, SortedMap<String, Stored> stored) {
        stored.replaceAll((identifier, entry) -> definitions
                .get(identifier)
                .map(definition -> new Stored(entry.level(), line(definition, entry.level())))
                .orElse(entry));
        return EnchantmentTag.write(item, stored);
    }

    private String line(EnchantmentDefinition definition, int level) {
        return Optional.ofNullable(namers.peekFirst())
                .flatMap(latest -> latest.contributor()
                        .ask(() -> latest.namer()
                                .line(Definitions.view(definition), level, Lore.numeral(definition, level))
                                .strip()))
                .map(line -> line.isEmpty() ? line : Lore.RESET + line)
                .orElseGet(() -> Lore.line(definition, level));
    }
}

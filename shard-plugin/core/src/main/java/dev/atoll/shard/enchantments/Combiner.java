package dev.atoll.shard.enchantments;

import cn.nukkit.item.Item;
import cn.nukkit.item.enchantment.Enchantment;
import dev.atoll.api.enchantment.Outcome;
import dev.atoll.common.enchantments.Vanilla;
import dev.atoll.v1.EnchantmentDefinition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One merging of a sacrifice's enchantments into an item, by the anvil's rules. */
final class Combiner {
    private final Definitions definitions;
    private final Enchanter enchanter;
    private final Item sacrifice;
    private final List<Outcome> obstacles = new ArrayList<>();
    private Item result;
    private int cost;

    Combiner(Definitions definitions, Enchanter enchanter, Item target, Item sacrifice) {
        this.definitions = definitions;
        this.enchanter = enchanter;
        this.sacrifice = sacrifice;
        this.result = target.clone();
    }

    /** Everything that an anvil does about enchantments, with the penalty for earlier work on either item. */
    Outcome combine() {
        if (result.isNull()
                || sacrifice.isNull()
                || result.getCount() > 1
                || !(ItemScope.isEnchantedBook(sacrifice) || result.equals(sacrifice, false, false))) {
            return Outcome.Refused.WRONG_ITEM;
        }
        if (unknown(definitions, sacrifice).isPresent()) {
            return Outcome.Refused.UNKNOWN_ENCHANTMENT;
        }
        Arrays.stream(sacrifice.getEnchantments())
                .filter(offered -> offered.getIdentifier() == null)
                .forEach(this::addVanilla);
        addCustom();
        if (cost == 0) {
            return obstacles.isEmpty() ? Outcome.Refused.NOTHING_TO_GAIN : obstacles.get(0);
        }
        long penalty = (long) Math.max(0, result.getRepairCost()) + Math.max(0, sacrifice.getRepairCost());
        result.setRepairCost(capped(2L * Math.max(result.getRepairCost(), sacrifice.getRepairCost()) + 1));
        return new Outcome.Enchanted(result, capped(cost + penalty));
    }

    /** Just the custom enchantments, for when the engine's anvil has done the rest. */
    Item addCustom() {
        EnchantmentTag.read(sacrifice)
                .forEach((identifier, offered) ->
                        definitions.get(identifier).ifPresent(definition -> addCustom(definition, offered.level())));
        return enchanter.with(result, Map.of());
    }

    /** An enchantment of the item that this shard has no definition of. */
    static Optional<String> unknown(Definitions definitions, Item item) {
        return EnchantmentTag.read(item).keySet().stream()
                .filter(identifier -> definitions.get(identifier).isEmpty())
                .findFirst();
    }

    /** Never below what the item has, even if that is more than the highest level has since become. */
    static int mergedLevel(int present, int offered, int highest) {
        return Math.max(present, Math.min(highest, present == offered ? present + 1 : offered));
    }

    private void addCustom(EnchantmentDefinition definition, int offered) {
        EnchantmentTag.Stored stored = EnchantmentTag.read(result).get(definition.getIdentifier());
        int present = stored == null ? 0 : stored.level();
        int level = mergedLevel(present, offered, definition.getMaxLevel());
        if (level == present) {
            return;
        }
        Outcome outcome = enchanter.apply(result, definition, level);
        if (outcome instanceof Outcome.Enchanted enchanted) {
            result = enchanted.item();
            charge(level - present, Definitions.view(definition).rarity().name());
        } else {
            obstacles.add(outcome);
        }
    }

    private void addVanilla(Enchantment offered) {
        String identifier = Vanilla.enchantment(offered.getId());
        Optional<String> conflict = definitions
                .conflict(identifier, EnchantmentTag.read(result).keySet())
                .or(() -> Arrays.stream(result.getEnchantments())
                        .filter(other -> other.getId() != offered.getId() && !offered.isCompatibleWith(other))
                        .map(other -> Vanilla.enchantment(other.getId()))
                        .findFirst());
        Enchantment own = result.getEnchantment(offered.getId());
        int present = own == null ? 0 : own.getLevel();
        int level = mergedLevel(present, offered.getLevel(), offered.getMaxLevel());
        if (conflict.isPresent()) {
            obstacles.add(new Outcome.Incompatible(identifier, conflict.get()));
        } else if (!ItemScope.isEnchantedBook(result) && !offered.canEnchant(result)) {
            obstacles.add(Outcome.Refused.WRONG_ITEM);
        } else if (level > present) {
            result.addEnchantment(offered.setLevel(level));
            charge(level - present, offered.getRarity().name());
        }
    }

    private void charge(int levels, String rarity) {
        int each = switch (rarity) {
            case "COMMON" -> 1;
            case "UNCOMMON" -> 2;
            case "RARE" -> 4;
            default -> 8;
        };
        cost += levels * (ItemScope.isEnchantedBook(sacrifice) ? Math.max(1, each / 2) : each);
    }

    private static int capped(long cost) {
        return (int) Math.min(cost, Integer.MAX_VALUE);
    }
}

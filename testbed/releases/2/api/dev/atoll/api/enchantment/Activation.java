package dev.atoll.api.enchantment;

import cn.nukkit.Player;
import cn.nukkit.item.Item;

/**
 * An enchantment at work.
 *
 * @param player whose item it is
 * @param item a copy of the item, as it was when the enchantment was activated
 * @param enchantment the one that is activated
 * @param level from 1 to the enchantment's highest
 */
public record Activation(Player player, Item item, CustomEnchantment enchantment, int level) {}

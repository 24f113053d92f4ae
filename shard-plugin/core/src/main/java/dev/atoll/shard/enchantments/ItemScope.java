package dev.atoll.shard.enchantments;

import cn.nukkit.item.Item;
import cn.nukkit.item.ItemID;
import dev.atoll.v1.EnchantmentDefinition;
import dev.atoll.v1.ItemKind;

/** Which items an enchantment goes on. Custom items count as what they tell the engine that they are. */
final class ItemScope {
    private ItemScope() {}

    static boolean isEnchantedBook(Item item) {
        return item.getId() == ItemID.ENCHANTED_BOOK;
    }

    static boolean covers(EnchantmentDefinition definition, Item item) {
        if (item.isNull()) {
            return false;
        }
        return isEnchantedBook(item)
                || definition.getItemKindsList().stream().anyMatch(kind -> is(item, kind))
                || (definition.getItemIdentifiersCount() > 0
                        && definition.getItemIdentifiersList().contains(item.getNamespaceId()));
    }

    private static boolean is(Item item, ItemKind kind) {
        return switch (kind) {
            case ITEM_KIND_ANY -> true;
            case ITEM_KIND_SWORD -> item.isSword();
            case ITEM_KIND_AXE -> item.isAxe();
            case ITEM_KIND_PICKAXE -> item.isPickaxe();
            case ITEM_KIND_SHOVEL -> item.isShovel();
            case ITEM_KIND_HOE -> item.isHoe();
            case ITEM_KIND_SHEARS -> item.isShears();
            case ITEM_KIND_BOW -> item.getId() == ItemID.BOW;
            case ITEM_KIND_CROSSBOW -> item.getId() == ItemID.CROSSBOW;
            case ITEM_KIND_TRIDENT -> item.getId() == ItemID.TRIDENT;
            case ITEM_KIND_FISHING_ROD -> item.getId() == ItemID.FISHING_ROD;
            case ITEM_KIND_SHIELD -> item.getId() == ItemID.SHIELD;
            case ITEM_KIND_HELMET -> item.isHelmet();
            case ITEM_KIND_CHESTPLATE -> item.isChestplate() && item.getId() != ItemID.ELYTRA;
            case ITEM_KIND_LEGGINGS -> item.isLeggings();
            case ITEM_KIND_BOOTS -> item.isBoots();
            case ITEM_KIND_ELYTRA -> item.getId() == ItemID.ELYTRA;
            case ITEM_KIND_UNSPECIFIED, UNRECOGNIZED -> false;
        };
    }
}

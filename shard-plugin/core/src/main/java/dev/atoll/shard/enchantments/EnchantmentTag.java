package dev.atoll.shard.enchantments;

import cn.nukkit.item.Item;
import cn.nukkit.nbt.tag.CompoundTag;
import cn.nukkit.nbt.tag.ListTag;
import cn.nukkit.nbt.tag.ShortTag;
import cn.nukkit.nbt.tag.StringTag;
import dev.atoll.common.enchantments.Vanilla;
import java.util.Collection;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * How an item stores its enchantments. The engines' own list cannot: Nukkit-MOT gives every custom enchantment the same
 * number there. A client in creative mode can send any NBT, so nothing is taken to have the right type.
 */
final class EnchantmentTag {
    private static final String OURS = "atoll_enchantments";
    /** The client draws the glint if this list is there, even with nothing in it. */
    private static final String VANILLA = "ench";

    private static final String DISPLAY = "display";

    /** The line of lore is kept too, so that it can be found again by a shard that would word it differently. */
    record Stored(int level, String lore) {}

    private EnchantmentTag() {}

    /** By identifier, whether or not this shard knows it. */
    static SortedMap<String, Stored> read(Item item) {
        SortedMap<String, Stored> stored = new TreeMap<>();
        for (CompoundTag entry : entries(item, OURS)) {
            if (entry.get("id") instanceof StringTag && entry.get("lvl") instanceof ShortTag) {
                String lore = entry.get("lore") instanceof StringTag ? entry.getString("lore") : "";
                stored.put(entry.getString("id"), new Stored(Math.max(1, entry.getShort("lvl")), lore));
            }
        }
        return stored;
    }

    /** The identifiers of the game's own enchantments on the item. */
    static List<String> vanilla(Item item) {
        return entries(item, VANILLA).stream()
                .filter(entry -> entry.get("id") instanceof ShortTag)
                .map(entry -> Vanilla.enchantment(entry.getShort("id")))
                .toList();
    }

    /** A copy with just these custom enchantments, and the glint and lore to match. */
    static Item write(Item item, SortedMap<String, Stored> stored) {
        Item copy = item.clone();
        CompoundTag tag = copy.hasCompoundTag() ? copy.getNamedTag() : new CompoundTag();
        ListTag<CompoundTag> list = new ListTag<>(OURS);
        stored.forEach((identifier, entry) -> list.add(new CompoundTag()
                .putString("id", identifier)
                .putShort("lvl", entry.level())
                .putString("lore", entry.lore())));
        if (stored.isEmpty()) {
            tag.remove(OURS);
            if (entries(item, VANILLA).isEmpty()) {
                tag.remove(VANILLA);
            }
        } else {
            tag.putList(list);
            if (!(tag.get(VANILLA) instanceof ListTag)) {
                tag.putList(new ListTag<CompoundTag>(VANILLA));
            }
        }
        replaceLore(tag, lines(read(item).values()), lines(stored.values()));
        return copy.setNamedTag(tag);
    }

    /** A copy that lacks the game's own enchantments, in a form that is the same on both engines. */
    static Item withoutVanilla(Item item) {
        Item copy = item.clone();
        return copy.hasCompoundTag()
                ? copy.setNamedTag(copy.getNamedTag().remove(VANILLA).remove("custom_ench"))
                : copy;
    }

    private static void replaceLore(CompoundTag tag, List<String> before, List<String> after) {
        CompoundTag display = tag.get(DISPLAY) instanceof CompoundTag found ? found : new CompoundTag(DISPLAY);
        List<String> present = elements(display, "Lore", StringTag.class).stream()
                .map(line -> line.data)
                .toList();
        ListTag<StringTag> lore = new ListTag<>("Lore");
        Lore.replace(present, before, after).forEach(line -> lore.add(new StringTag("", line)));
        if (lore.size() == 0) {
            display.remove("Lore");
        } else {
            display.putList(lore);
        }
        if (display.isEmpty()) {
            tag.remove(DISPLAY);
        } else {
            tag.putCompound(DISPLAY, display);
        }
    }

    private static List<String> lines(Collection<Stored> stored) {
        return stored.stream().map(Stored::lore).filter(line -> !line.isEmpty()).toList();
    }

    private static List<CompoundTag> entries(Item item, String key) {
        return item.hasCompoundTag() ? elements(item.getNamedTag(), key, CompoundTag.class) : List.of();
    }

    private static <T> List<T> elements(CompoundTag parent, String key, Class<T> type) {
        return parent.get(key) instanceof ListTag<?> list
                ? list.getAll().stream()
                        .filter(type::isInstance)
                        .map(type::cast)
                        .toList()
                : List.of();
    }
}

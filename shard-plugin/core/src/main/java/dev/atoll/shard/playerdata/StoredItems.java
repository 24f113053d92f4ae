package dev.atoll.shard.playerdata;

import cn.nukkit.item.Item;
import com.google.protobuf.ByteString;
import dev.atoll.v1.ItemPlace;
import dev.atoll.v1.StoredItem;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

/** Between the engine's items and stored ones. The NBT passes through as the bytes that the engine keeps. */
final class StoredItems {
    /** The number that both engines give to every item that has only an identifier. */
    private static final int UNNUMBERED = 255;

    private StoredItems() {}

    static StoredItem store(Item item, ItemPlace place, int slot) {
        return StoredItem.newBuilder()
                .setPlace(place)
                .setSlot(slot)
                .setIdentifier(identifier(item))
                .setDamage(item.getDamage())
                .setCount(item.getCount())
                .setNbt(item.hasCompoundTag() ? ByteString.copyFrom(item.getCompoundTag()) : ByteString.EMPTY)
                .setEngineId(item.getId())
                .build();
    }

    /** Empty if this shard does not know the item, or cannot read its NBT. */
    static Optional<Item> make(StoredItem stored) {
        return attempt(() -> byIdentifier(stored))
                .filter(item -> item.getId() == stored.getEngineId() && item.getDamage() == stored.getDamage())
                .or(() -> attempt(() -> byNumber(stored)))
                .or(() -> attempt(() -> byIdentifier(stored)))
                .flatMap(item -> attempt(() -> filled(item, stored)));
    }

    private static Optional<Item> byIdentifier(StoredItem stored) {
        Item plain = Item.fromString(stored.getIdentifier()).clone();
        if (stored.getIdentifier().isEmpty() || plain.getId() == 0) {
            return Optional.empty();
        }
        Item variant = plain.clone();
        if (variant.getDamage() != stored.getDamage()) {
            variant.setDamage(stored.getDamage());
        }
        // One engine may tell by the damage what another tells by the identifier, as with the colours of wool.
        boolean sameKind = plain.getId() == stored.getEngineId() && plain.getId() != UNNUMBERED;
        if (sameKind || isNamedAs(variant, stored)) {
            return Optional.of(variant);
        }
        return Optional.of(plain).filter(item -> isNamedAs(item, stored));
    }

    /** The number may mean something else here, and then the identifier differs. */
    private static Optional<Item> byNumber(StoredItem stored) {
        return stored.getEngineId() == UNNUMBERED
                ? Optional.empty()
                : Optional.of(Item.get(stored.getEngineId(), stored.getDamage(), 1)
                                .clone())
                        .filter(item -> item.getId() != 0 && item.getId() == stored.getEngineId())
                        .filter(item -> isNamedAs(item, stored));
    }

    private static Optional<Item> filled(Item item, StoredItem stored) {
        item.setCount(stored.getCount());
        if (!stored.getNbt().isEmpty()) {
            item.setCompoundTag(stored.getNbt().toByteArray());
            // Parsed now, where a failure can still be caught.
            item.getNamedTag();
        }
        return Optional.of(item);
    }

    private static boolean isNamedAs(Item item, StoredItem stored) {
        return identifier(item).equals(stored.getIdentifier());
    }

    private static String identifier(Item item) {
        return attempt(() -> Optional.of(Objects.toString(item.getNamespaceId(), "")))
                .orElse("");
    }

    /** The engines throw all sorts of things at what they do not know. */
    private static <T> Optional<T> attempt(Supplier<Optional<T>> lookup) {
        try {
            return lookup.get();
        } catch (RuntimeException unknown) {
            return Optional.empty();
        }
    }
}

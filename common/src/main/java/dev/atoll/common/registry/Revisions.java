package dev.atoll.common.registry;

import com.google.common.hash.Hashing;
import dev.atoll.v1.Addon;
import dev.atoll.v1.BlockDefinition;
import dev.atoll.v1.EnchantmentDefinition;
import dev.atoll.v1.ResourcePack;
import dev.atoll.v1.Revision;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Reads a revision as one whole, whichever add-on a thing came from. */
public final class Revisions {
    private static final String PACK_PART = "pack ";

    private Revisions() {}

    public static List<BlockDefinition> blocks(Revision revision) {
        return gather(revision, Addon::getBlocksList, BlockDefinition::getIdentifier);
    }

    public static List<EnchantmentDefinition> enchantments(Revision revision) {
        return gather(revision, Addon::getEnchantmentsList, EnchantmentDefinition::getIdentifier);
    }

    public static List<ResourcePack> packs(Revision revision) {
        return gather(revision, Addon::getPacksList, ResourcePack::getUuid);
    }

    /** A pack as a part of a fingerprint. A client takes its packs once, at login, as it does its blocks. */
    public static Map.Entry<String, String> part(ResourcePack pack) {
        return Map.entry(
                PACK_PART + pack.getUuid(), "version " + pack.getVersion() + ", content " + pack.getContentDigest());
    }

    /** The digest that the revision's content has, whatever it says of itself. */
    public static String digest(Revision revision) {
        return revision.getAddonsCount() == 0
                ? ""
                : digest(revision.toBuilder().clearDigest().build().toByteArray());
    }

    public static String digest(byte[] content) {
        return Hashing.sha256().hashBytes(content).toString().substring(0, 16);
    }

    private static <T> List<T> gather(Revision revision, Function<Addon, List<T>> things, Function<T, String> order) {
        return revision.getAddonsList().stream()
                .flatMap(addon -> things.apply(addon).stream())
                .sorted(Comparator.comparing(order))
                .toList();
    }
}

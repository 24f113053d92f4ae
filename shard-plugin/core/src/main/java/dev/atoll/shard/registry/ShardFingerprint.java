package dev.atoll.shard.registry;

import cn.nukkit.item.enchantment.Enchantment;
import cn.nukkit.utils.Identifier;
import dev.atoll.common.Words;
import dev.atoll.common.registry.Fingerprints;
import dev.atoll.common.registry.Revisions;
import dev.atoll.shard.engine.RegistryEngine;
import dev.atoll.v1.EnchantmentDefinition;
import dev.atoll.v1.Fingerprint;
import dev.atoll.v1.Revision;
import java.util.HashMap;
import java.util.Map;

/** Takes the fingerprint from the engine, so that it covers whatever any plugin registered. */
public final class ShardFingerprint {
    private ShardFingerprint() {}

    public static Fingerprint of(RegistryEngine registry, Revision revision) {
        Map<String, String> parts = new HashMap<>();
        RegistryEngine.StartGame settings = registry.startGame();
        parts.put("setting hashed-block-ids", String.valueOf(settings.hashedBlockIds()));
        parts.put("setting movement-mode", String.valueOf(settings.movementMode()));
        parts.put("setting rewind-history", String.valueOf(settings.rewindHistory()));
        parts.put("setting server-block-breaking", String.valueOf(settings.serverBlockBreaking()));
        parts.put("setting server-inventories", String.valueOf(settings.serverInventories()));
        registry.customBlocks().forEach(block -> parts.put("block " + block.identifier(), describe(block)));
        registry.customItems().forEach(item -> parts.put("item " + item.identifier(), describe(item)));
        for (Enchantment enchantment : Enchantment.getRegisteredEnchantments()) {
            Identifier identifier = enchantment.getIdentifier();
            if (identifier != null) {
                parts.put(
                        "enchantment " + identifier,
                        "id " + enchantment.getId() + ", " + Words.count(enchantment.getMaxLevel(), "level"));
            }
        }
        // The engine knows nothing of these.
        for (EnchantmentDefinition enchantment : Revisions.enchantments(revision)) {
            parts.put(
                    "enchantment " + enchantment.getIdentifier(),
                    "id " + enchantment.getId() + ", " + Words.count(enchantment.getMaxLevel(), "level")
                            + ", definition " + Revisions.digest(enchantment.toByteArray()));
        }
        Revisions.packs(revision).stream()
                .map(Revisions::part)
                .forEach(part -> parts.put(part.getKey(), part.getValue()));
        return Fingerprints.of(parts);
    }

    private static String describe(RegistryEngine.Entry entry) {
        return "id " + entry.id() + ", definition " + Fingerprints.digest(entry.definition());
    }
}

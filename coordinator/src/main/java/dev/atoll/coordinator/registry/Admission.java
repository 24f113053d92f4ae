package dev.atoll.coordinator.registry;

import dev.atoll.common.Names;
import dev.atoll.common.Refusal;
import dev.atoll.common.nbt.NbtReader;
import dev.atoll.common.registry.Revisions;
import dev.atoll.common.registry.StateSpace;
import dev.atoll.v1.Addon;
import dev.atoll.v1.BlockDefinition;
import dev.atoll.v1.Revision;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** What an add-on must satisfy before it is stored. Every shard loads it at its next start, whoever sent it. */
final class Admission {
    private static final Pattern IDENTIFIER = Pattern.compile("(?!minecraft:)[^\\sA-Z:]+:[^\\sA-Z:]+");
    private static final Pattern PACK = Pattern.compile("[0-9a-f-]{36} \\d+\\.\\d+\\.\\d+");

    private Admission() {}

    /** Returns it with its lists in order. */
    static Addon admit(Addon addon) {
        Names.require("add-on", addon.getName());
        if (subjects(addon).isEmpty()) {
            throw Refusal.badInput("there is nothing to publish: no block, enchantment or resource pack");
        }
        addon.getBlocksList().forEach(Admission::check);
        addon.getEnchantmentsList().forEach(one -> require(IDENTIFIER, one.getIdentifier(), "identifier"));
        addon.getPacksList().forEach(pack -> require(PACK, pack.getUuid() + " " + pack.getVersion(), "pack version"));
        Revision alone = Revision.newBuilder().addAddons(addon).build();
        return Addon.newBuilder()
                .setName(addon.getName())
                .addAllBlocks(Revisions.blocks(alone))
                .addAllEnchantments(Revisions.enchantments(alone))
                .addAllPacks(Revisions.packs(alone))
                .addAllPackUuids(new TreeSet<>(addon.getPackUuidsList()))
                .build();
    }

    /** Refuses add-ons that define the same thing. */
    static void requireDisjoint(List<Addon> addons) {
        Map<String, String> owners = new HashMap<>();
        List<String> clashes = new ArrayList<>();
        for (Addon addon : addons) {
            for (String subject : subjects(addon)) {
                String owner = owners.putIfAbsent(subject, addon.getName());
                if (owner != null) {
                    clashes.add(subject + " is already in the add-on " + owner);
                }
            }
        }
        if (!clashes.isEmpty()) {
            throw Refusal.refused(String.join("\n", clashes) + "\nTo replace that add-on, give its name with --name.");
        }
    }

    private static List<String> subjects(Addon addon) {
        List<String> subjects = new ArrayList<>();
        addon.getBlocksList().forEach(block -> subjects.add(Differences.subject(block)));
        addon.getEnchantmentsList().forEach(enchantment -> subjects.add(Differences.subject(enchantment)));
        addon.getPacksList().forEach(pack -> subjects.add(Differences.subject(pack)));
        return subjects;
    }

    private static void check(BlockDefinition block) {
        require(IDENTIFIER, block.getIdentifier(), "identifier");
        NbtReader.read(block.getIdentifier(), block.getClientNbt().toByteArray(), ByteOrder.LITTLE_ENDIAN);
        StateSpace space = new StateSpace(block.getStatesList());
        if (space.bits() > StateSpace.MAX_BITS
                || space.size() != block.getBehaviourIndexesCount()
                || block.getBehaviourIndexesList().stream().anyMatch(i -> i < 0 || i >= block.getBehavioursCount())) {
            throw Refusal.badInput(block.getIdentifier() + " lacks a behaviour for each combination of its states");
        }
    }

    private static void require(Pattern form, String text, String what) {
        if (!form.matcher(text).matches()) {
            throw Refusal.badInput("'" + text + "' is not a valid " + what);
        }
    }
}

package dev.atoll.coordinator.registry;

import static java.util.Objects.requireNonNull;

import dev.atoll.common.nbt.NbtReader;
import dev.atoll.common.nbt.Tag;
import dev.atoll.common.registry.Fingerprints;
import dev.atoll.common.registry.Revisions;
import dev.atoll.coordinator.enchantments.Reshaping;
import dev.atoll.v1.BlockDefinition;
import dev.atoll.v1.DifferenceKind;
import dev.atoll.v1.EnchantmentDefinition;
import dev.atoll.v1.Fingerprint;
import dev.atoll.v1.RegistryDifference;
import dev.atoll.v1.ResourcePack;
import dev.atoll.v1.Revision;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says what differs between two revisions, or two fingerprints. */
public final class Differences {
    private final List<RegistryDifference> found = new ArrayList<>();

    private Differences() {}

    public static List<RegistryDifference> between(Revision from, Revision to) {
        Differences differences = new Differences();
        differences.compare(
                from, to, Revision::getAddonsList, addon -> "add-on " + addon.getName(), addon -> "", false);
        differences
                .compare(from, to, Revisions::blocks, Differences::subject, block -> "id " + block.getId(), true)
                .forEach(differences::blockChanged);
        differences
                .compare(from, to, Revisions::enchantments, Differences::subject, one -> "id " + one.getId(), true)
                .forEach(differences::enchantmentChanged);
        differences
                .compare(from, to, Revisions::packs, Differences::subject, Differences::describe, false)
                .forEach((before, after) ->
                        differences.changed(subject(after), describe(before) + " -> " + after.getVersion(), false));
        return List.copyOf(differences.found);
    }

    public static List<RegistryDifference> between(Fingerprint from, Fingerprint to) {
        Differences differences = new Differences();
        for (String part : Fingerprints.differences(from, to)) {
            String before = from.getPartsMap().get(part);
            String after = to.getPartsMap().get(part);
            if (before == null) {
                differences.add(DifferenceKind.DIFFERENCE_KIND_ADDED, part, requireNonNull(after), false);
            } else if (after == null) {
                differences.add(DifferenceKind.DIFFERENCE_KIND_REMOVED, part, before, false);
            } else {
                differences.changed(part, before + " -> " + after, false);
            }
        }
        return List.copyOf(differences.found);
    }

    static String subject(BlockDefinition block) {
        return "block " + block.getIdentifier();
    }

    static String subject(EnchantmentDefinition enchantment) {
        return "enchantment " + enchantment.getIdentifier();
    }

    static String subject(ResourcePack pack) {
        return Revisions.part(pack).getKey();
    }

    /** Notes what only one side has, and returns what both have in different forms, from old to new. */
    private <T> Map<T, T> compare(
            Revision from,
            Revision to,
            Function<Revision, List<T>> things,
            Function<T, String> subject,
            Function<T, String> detail,
            boolean stored) {
        Map<String, T> before = new TreeMap<>();
        things.apply(from).forEach(thing -> before.put(subject.apply(thing), thing));
        Map<T, T> changed = new LinkedHashMap<>();
        for (T thing : things.apply(to)) {
            T old = before.remove(subject.apply(thing));
            if (old == null) {
                add(DifferenceKind.DIFFERENCE_KIND_ADDED, subject.apply(thing), detail.apply(thing), false);
            } else if (!old.equals(thing)) {
                changed.put(old, thing);
            }
        }
        before.forEach((name, thing) -> add(DifferenceKind.DIFFERENCE_KIND_REMOVED, name, detail.apply(thing), stored));
        return changed;
    }

    private void blockChanged(BlockDefinition before, BlockDefinition after) {
        if (!before.getStatesList().equals(after.getStatesList())) {
            changed(subject(after), "states " + states(before) + " -> " + states(after), true);
            return;
        }
        Set<String> parts = new TreeSet<>();
        Map<String, Tag> old = parts(before);
        Map<String, Tag> now = parts(after);
        Stream.concat(old.keySet().stream(), now.keySet().stream())
                .filter(part -> !Objects.equals(old.get(part), now.get(part)))
                .forEach(parts::add);
        if (!before.getName().equals(after.getName())) {
            parts.add("name");
        }
        changed(subject(after), parts.isEmpty() ? "behaviour on the server" : String.join(", ", parts), false);
    }

    private void enchantmentChanged(EnchantmentDefinition before, EnchantmentDefinition after) {
        List<String> reasons = Reshaping.between(before, after);
        String fields = EnchantmentDefinition.getDescriptor().getFields().stream()
                .filter(field -> !before.getField(field).equals(after.getField(field)))
                .map(field -> field.getName().replace('_', ' '))
                .collect(Collectors.joining(", "));
        changed(subject(after), reasons.isEmpty() ? fields : String.join("; ", reasons), !reasons.isEmpty());
    }

    /** Each component, and each other entry of what the client is told. */
    private static Map<String, Tag> parts(BlockDefinition block) {
        Tag.CompoundTag nbt =
                NbtReader.read(subject(block), block.getClientNbt().toByteArray(), ByteOrder.LITTLE_ENDIAN);
        Map<String, Tag> parts = new HashMap<>(nbt.entries());
        parts.remove("components");
        nbt.compound("components").ifPresent(components -> parts.putAll(components.entries()));
        return parts;
    }

    private static String states(BlockDefinition block) {
        return block.getStatesList().stream()
                .map(state -> state.getName() + "=" + String.join("|", state.getValuesList()))
                .collect(Collectors.joining(", ", "[", "]"));
    }

    private static String describe(ResourcePack pack) {
        return pack.getName() + " " + pack.getVersion();
    }

    private void changed(String subject, String detail, boolean breaking) {
        add(DifferenceKind.DIFFERENCE_KIND_CHANGED, subject, detail, breaking);
    }

    private void add(DifferenceKind kind, String subject, String detail, boolean breaking) {
        found.add(RegistryDifference.newBuilder()
                .setKind(kind)
                .setSubject(subject)
                .setDetail(detail)
                .setBreaking(breaking)
                .build());
    }
}

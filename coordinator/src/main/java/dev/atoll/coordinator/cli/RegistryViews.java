package dev.atoll.coordinator.cli;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.atoll.common.Words;
import dev.atoll.common.registry.StateSpace;
import dev.atoll.v1.Addon;
import dev.atoll.v1.BlockDefinition;
import dev.atoll.v1.EnchantmentDefinition;
import dev.atoll.v1.RegistryDifference;
import dev.atoll.v1.RevisionEntry;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The registry as the CLI shows it. */
final class RegistryViews {
    private RegistryViews() {}

    /** @param id null until it is published */
    record BlockView(
            String identifier, @Nullable Integer id, String name, Map<String, List<Object>> states, int combinations) {
        static BlockView of(BlockDefinition block) {
            Map<String, List<Object>> states = new LinkedHashMap<>();
            block.getStatesList().forEach(state -> states.put(state.getName(), List.copyOf(StateSpace.typed(state))));
            return new BlockView(
                    block.getIdentifier(),
                    block.getId() == 0 ? null : block.getId(),
                    block.getName(),
                    states,
                    block.getBehaviourIndexesCount());
        }
    }

    record EnchantmentView(String identifier, @Nullable Integer id, String name, int maxLevel) {
        static EnchantmentView of(EnchantmentDefinition enchantment) {
            return new EnchantmentView(
                    enchantment.getIdentifier(),
                    enchantment.getId() == 0 ? null : enchantment.getId(),
                    enchantment.getName(),
                    enchantment.getMaxLevel());
        }
    }

    record PackView(String uuid, String version, String name) {}

    record AddonView(
            String name,
            List<BlockView> blocks,
            List<EnchantmentView> enchantments,
            List<PackView> packs,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            List<String> warnings) {
        static AddonView of(Addon addon, @Nullable List<String> warnings) {
            return new AddonView(
                    addon.getName(),
                    addon.getBlocksList().stream().map(BlockView::of).toList(),
                    addon.getEnchantmentsList().stream()
                            .map(EnchantmentView::of)
                            .toList(),
                    addon.getPacksList().stream()
                            .map(pack -> new PackView(pack.getUuid(), pack.getVersion(), pack.getName()))
                            .toList(),
                    warnings);
        }

        String text() {
            List<String> lines = new ArrayList<>();
            lines.add(name + ": " + Words.count(blocks.size(), "block") + ", "
                    + Words.count(enchantments.size(), "enchantment") + ", "
                    + Words.count(packs.size(), "resource pack"));
            blocks.forEach(block -> lines.add("  block " + block.identifier() + numbered(block.id())
                    + (block.states().isEmpty()
                            ? ""
                            : ", states " + String.join(", ", block.states().keySet()))));
            enchantments.forEach(one -> lines.add("  enchantment " + one.identifier() + numbered(one.id()) + ", "
                    + Words.count(one.maxLevel(), "level")));
            packs.forEach(pack -> lines.add("  pack " + pack.uuid() + " " + pack.version() + ", " + pack.name()));
            return String.join("\n", lines);
        }

        private static String numbered(@Nullable Integer id) {
            return id == null ? "" : ", id " + id;
        }
    }

    /** @param revision the digest */
    record EntryView(int number, String revision, String created, String action) {
        static EntryView of(RevisionEntry entry) {
            return new EntryView(
                    entry.getNumber(),
                    entry.getDigest(),
                    Instant.ofEpochSecond(entry.getCreatedMillis() / 1000).toString(),
                    entry.getAction());
        }
    }

    record RevisionView(int number, String revision, List<AddonView> addons) {}

    record DifferenceView(String change, String subject, String detail, boolean breaking) {
        static List<DifferenceView> of(List<RegistryDifference> differences) {
            return differences.stream()
                    .map(one -> new DifferenceView(
                            Words.of(one.getKind()), one.getSubject(), one.getDetail(), one.getBreaking()))
                    .toList();
        }

        String text() {
            return change + " " + subject + (detail.isEmpty() ? "" : ": " + detail) + (breaking ? " (breaking)" : "");
        }
    }

    record DiffView(String from, String to, List<DifferenceView> differences) {}

    record ChangeView(
            int number, String revision, boolean changed, List<DifferenceView> differences, List<String> warnings) {
        String text() {
            String name = "Revision " + number + (revision.isEmpty() ? "" : " (" + revision + ")");
            return changed
                    ? differences.stream().map(one -> one.text() + "\n").collect(Collectors.joining()) + name
                            + " is the newest. Shards load it when they next start: run 'atoll registry rollout'."
                    : name + " already has this content. Nothing was changed.";
        }
    }
}

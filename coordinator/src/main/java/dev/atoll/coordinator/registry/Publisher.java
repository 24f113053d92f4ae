package dev.atoll.coordinator.registry;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.atoll.common.Refusal;
import dev.atoll.common.Words;
import dev.atoll.common.link.Channels;
import dev.atoll.common.loop.Loop;
import dev.atoll.common.loop.Turns;
import dev.atoll.common.maps.ArchiveLimits;
import dev.atoll.common.registry.Revisions;
import dev.atoll.coordinator.blobs.Blobs;
import dev.atoll.coordinator.enchantments.EnchantmentFiles;
import dev.atoll.v1.Addon;
import dev.atoll.v1.ChangeTerms;
import dev.atoll.v1.PublishAddonRequest;
import dev.atoll.v1.RegistryChange;
import dev.atoll.v1.RegistryDifference;
import dev.atoll.v1.RemoveAddonRequest;
import dev.atoll.v1.ResourcePack;
import dev.atoll.v1.Revision;
import dev.atoll.v1.RevisionEntry;
import dev.atoll.v1.RollBackRequest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Makes new revisions, one at a time. */
final class Publisher {
    /** A shard fetches a revision in one message. */
    private static final int MAX_REVISION_BYTES = Channels.MAX_MESSAGE_BYTES - (1 << 20);

    private static final int NAMED_BREAKS = 20;

    private record Draft(String action, List<Addon> addons, Map<String, Integer> ids) {}

    private final Loop loop;
    private final History history;
    private final Blobs blobs;
    private final Turns turns = new Turns();

    Publisher(Loop loop, History history, Blobs blobs) {
        this.loop = loop;
        this.history = history;
        this.blobs = blobs;
    }

    CompletableFuture<RegistryChange> publish(PublishAddonRequest request) {
        return change(request.getTerms(), () -> {
            Addon.Builder addon = Admission.admit(request.getAddon()).toBuilder();
            List<Addon> addons = live();
            List<Addon> replaced = addons.stream()
                    .filter(other -> request.getMatchByUuid()
                            && !Collections.disjoint(other.getPackUuidsList(), addon.getPackUuidsList()))
                    .toList();
            if (!replaced.isEmpty()) {
                addon.setName(replaced.get(0).getName());
            } else if (request.getMatchByUuid()) {
                requireNoStranger(addons, addon);
            }
            addons.removeIf(other -> replaced.contains(other) || other.getName().equalsIgnoreCase(addon.getName()));
            for (int i = 0; i < addon.getPacksCount(); i++) {
                // The same files zipped by another Java are other bytes, but no new content.
                ResourcePack pack =
                        history.pack(Revisions.part(addon.getPacks(i))).orElse(addon.getPacks(i));
                blobs.require(pack.getBlob());
                addon.setPacks(i, pack);
            }
            Numbering numbering = new Numbering(history.ids());
            addons.add(numbering.number(addon.build()));
            Admission.requireDisjoint(addons);
            return new Draft("publish " + addon.getName(), addons, numbering.used());
        });
    }

    CompletableFuture<RegistryChange> remove(RemoveAddonRequest request) {
        return change(request.getTerms(), () -> {
            List<Addon> addons = live();
            if (!addons.removeIf(addon -> addon.getName().equalsIgnoreCase(request.getName()))) {
                throw Refusal.notFound("no add-on named " + request.getName() + " is live; see 'registry show'");
            }
            return new Draft("remove " + request.getName(), addons, Map.of());
        });
    }

    CompletableFuture<RegistryChange> rollBack(RollBackRequest request) {
        return change(request.getTerms(), () -> {
            int newest = history.newest().getNumber();
            if (newest == 0) {
                throw Refusal.refused("nothing has been published, so there is nothing to roll back");
            }
            RevisionEntry target = history.require(
                    request.getRevision().isEmpty() ? Integer.toString(newest - 1) : request.getRevision());
            return new Draft(
                    "rollback to " + target.getNumber(), history.content(target).getAddonsList(), Map.of());
        });
    }

    /** Folders are often called the same, such as "addon". */
    private static void requireNoStranger(List<Addon> addons, Addon.Builder addon) {
        for (Addon other : addons) {
            if (other.getName().equalsIgnoreCase(addon.getName())
                    && other.getPackUuidsCount() + addon.getPackUuidsCount() > 0) {
                throw Refusal.refused("an add-on named " + other.getName() + " is live, and has other packs. Give this"
                        + " one a name of its own with --name, or replace that one with --name " + other.getName());
            }
        }
    }

    private List<Addon> live() {
        return new ArrayList<>(history.content(history.newest()).getAddonsList());
    }

    private CompletableFuture<RegistryChange> change(ChangeTerms terms, Supplier<Draft> draft) {
        return turns.take(() -> history.withKey(terms.getKey())
                .map(entry -> completedFuture(made(entry)))
                .orElseGet(() -> commit(terms, draft.get())));
    }

    private CompletableFuture<RegistryChange> commit(ChangeTerms terms, Draft draft) {
        Revision.Builder content = Revision.newBuilder()
                .addAllAddons(draft.addons().stream()
                        .sorted(Comparator.comparing(Addon::getName))
                        .toList());
        Revision revision = content.setDigest(Revisions.digest(content.build())).build();
        RevisionEntry newest = history.newest();
        if (revision.getDigest().equals(newest.getDigest())) {
            return completedFuture(RegistryChange.newBuilder().setEntry(newest).build());
        }
        if (revision.getSerializedSize() > MAX_REVISION_BYTES) {
            throw Refusal.refused("the live add-ons' definitions would take " + revision.getSerializedSize()
                    + " bytes, above the limit of " + ArchiveLimits.describe(MAX_REVISION_BYTES));
        }
        if (!terms.getAllowBreaking()) {
            requireHarmless(Differences.between(history.content(newest), revision));
        }
        RevisionEntry entry = RevisionEntry.newBuilder()
                .setNumber(newest.getNumber() + 1)
                .setDigest(revision.getDigest())
                .setCreatedMillis(loop.now().toEpochMilli())
                .setAction(draft.action())
                .setKey(terms.getKey())
                .build();
        return history.append(entry, revision, draft.ids()).thenApply(done -> made(entry));
    }

    private RegistryChange made(RevisionEntry entry) {
        Revision before = history.content(history.require(Integer.toString(entry.getNumber() - 1)));
        Revision after = history.content(entry);
        return RegistryChange.newBuilder()
                .setEntry(entry)
                .setChanged(true)
                .addAllDifferences(Differences.between(before, after))
                .addAllWarnings(EnchantmentFiles.warningsAbout(Revisions.enchantments(after)))
                .build();
    }

    private static void requireHarmless(List<RegistryDifference> differences) {
        List<String> breaks = differences.stream()
                .filter(RegistryDifference::getBreaking)
                .map(one -> "  " + one.getSubject() + " is " + Words.of(one.getKind()) + " (" + one.getDetail() + ")")
                .toList();
        if (!breaks.isEmpty()) {
            throw Refusal.refused("stored worlds or items may hold what this would remove or reshape:\n"
                    + breaks.stream().limit(NAMED_BREAKS).collect(Collectors.joining("\n"))
                    + (breaks.size() > NAMED_BREAKS ? "\n  and " + (breaks.size() - NAMED_BREAKS) + " more" : "")
                    + "\nNothing was changed. To go ahead, add --allow-breaking.");
        }
    }
}

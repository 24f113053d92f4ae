package dev.atoll.coordinator.registry;

import static java.util.Objects.requireNonNull;

import com.google.protobuf.ByteString;
import com.google.protobuf.Empty;
import dev.atoll.common.Names;
import dev.atoll.common.Refusal;
import dev.atoll.common.registry.Revisions;
import dev.atoll.coordinator.store.Change;
import dev.atoll.coordinator.store.Store;
import dev.atoll.coordinator.store.Table;
import dev.atoll.v1.ResourcePack;
import dev.atoll.v1.Revision;
import dev.atoll.v1.RevisionEntry;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;

/** The stored revisions and ids, mirrored in memory. A revision shows here once Redis has acknowledged it. */
public final class History {
    public static final String NEWEST = "newest";

    private static final String ENTRIES = "registry-history";
    private static final String REVISIONS = "registry-revisions";
    private static final String IDS = "registry-ids";
    private static final int MIN_PREFIX = 6;

    private final Store store;
    private final List<RevisionEntry> entries = new ArrayList<>();
    private final Map<String, Revision> revisions;
    private final Map<String, Integer> ids = new HashMap<>();
    private final Map<Map.Entry<String, String>, ResourcePack> packsByPart = new HashMap<>();
    private final List<Runnable> listeners = new ArrayList<>();

    /** Loads it all, so it is made at the start of a term. */
    public History(Store store) {
        this.store = store;
        revisions = new HashMap<>();
        revisions.put("", Revision.getDefaultInstance());
        entries.add(RevisionEntry.getDefaultInstance());
        load();
    }

    /** Number 0 if nothing was ever published. */
    public RevisionEntry newest() {
        return entries.get(entries.size() - 1);
    }

    /** Oldest first, starting with number 0. */
    public List<RevisionEntry> entries() {
        return Collections.unmodifiableList(entries);
    }

    public Revision content(RevisionEntry entry) {
        return requireNonNull(revisions.get(entry.getDigest()));
    }

    /** The latest entry with that digest. */
    public Optional<RevisionEntry> withDigest(String digest) {
        return latest(entry -> entry.getDigest().equals(digest));
    }

    /** By number, by digest or its start, or as {@link #NEWEST}. */
    public Optional<RevisionEntry> find(String reference) {
        String wanted = Names.key(reference);
        if (wanted.equals(NEWEST)) {
            return Optional.of(newest());
        }
        if (wanted.length() < MIN_PREFIX) {
            return latest(entry -> Integer.toString(entry.getNumber()).equals(wanted));
        }
        if (revisions.keySet().stream()
                        .filter(digest -> digest.startsWith(wanted))
                        .count()
                > 1) {
            throw Refusal.badInput("several revisions start with " + reference + "; give more of the digest");
        }
        return latest(entry -> entry.getDigest().startsWith(wanted));
    }

    public RevisionEntry require(String reference) {
        return find(reference)
                .orElseThrow(() -> Refusal.notFound("there is no revision " + reference + "; see 'registry history'"));
    }

    /** The pack of any revision that makes this part of a fingerprint. */
    public Optional<ResourcePack> pack(Map.Entry<String, String> part) {
        return Optional.ofNullable(packsByPart.get(Map.entry(part.getKey(), part.getValue())));
    }

    boolean usesBlob(String sha256) {
        return packsByPart.values().stream()
                .anyMatch(pack -> pack.getBlob().getSha256().equals(sha256));
    }

    /** Told after each new entry. */
    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    Optional<RevisionEntry> withKey(String key) {
        return latest(entry -> !key.isEmpty() && entry.getKey().equals(key));
    }

    /** Every id ever given out, by subject. */
    Map<String, Integer> ids() {
        return Collections.unmodifiableMap(ids);
    }

    CompletableFuture<Empty> append(RevisionEntry entry, Revision revision, Map<String, Integer> newIds) {
        List<Change> changes = new ArrayList<>();
        changes.add(new Change.Put(ENTRIES, Integer.toString(entry.getNumber()), entry.toByteString()));
        if (!revisions.containsKey(revision.getDigest())) {
            changes.add(new Change.Put(REVISIONS, revision.getDigest(), revision.toByteString()));
        }
        newIds.forEach(
                (subject, id) -> changes.add(new Change.Put(IDS, subject, ByteString.copyFromUtf8(id.toString()))));
        // Taken at once: Redis may apply a write whose answer is lost, and an id must never go to two things.
        ids.putAll(newIds);
        return store.write(changes).thenApply(done -> {
            remember(revision);
            entries.add(entry);
            listeners.forEach(Runnable::run);
            return done;
        });
    }

    private void load() {
        new Table<>(store, REVISIONS, Revision.parser()).rows().values().forEach(this::remember);
        entries.addAll(
                new Table<>(store, ENTRIES, RevisionEntry.parser()).rows().values());
        entries.sort(Comparator.comparingInt(RevisionEntry::getNumber));
        store.load(IDS).forEach((subject, id) -> ids.put(subject, Integer.valueOf(id.toStringUtf8())));
    }

    private void remember(Revision revision) {
        revisions.put(revision.getDigest(), revision);
        Revisions.packs(revision).forEach(pack -> packsByPart.put(Revisions.part(pack), pack));
    }

    private Optional<RevisionEntry> latest(Predicate<RevisionEntry> wanted) {
        return entries.stream().filter(wanted).reduce((earlier, later) -> later);
    }
}

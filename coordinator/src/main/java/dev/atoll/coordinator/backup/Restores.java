package dev.atoll.coordinator.backup;

import static java.util.concurrent.CompletableFuture.completedFuture;

import com.google.protobuf.InvalidProtocolBufferException;
import dev.atoll.common.Refusal;
import dev.atoll.common.Words;
import dev.atoll.common.loop.Futures;
import dev.atoll.common.loop.Loop;
import dev.atoll.coordinator.election.Term;
import dev.atoll.coordinator.maintenance.MaintenanceMode;
import dev.atoll.coordinator.store.Keyspace;
import dev.atoll.v1.BeginRestoreRequest;
import dev.atoll.v1.Maintenance;
import dev.atoll.v1.StoredPiece;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Gathers one restore at a time beside the live data, which is untouched until the whole of it has arrived. */
final class Restores {
    private static final Logger LOG = LoggerFactory.getLogger(Restores.class);
    private static final String MAINTENANCE = Keyspace.TABLE + MaintenanceMode.TABLE;
    /** What even a new network may have stored. */
    private static final Set<String> SETTINGS = Set.of(MAINTENANCE, Keyspace.TABLE + "logins");

    private static final Duration IDLE_LIMIT = Duration.ofMinutes(2);
    /** For what a leader that died has left. */
    private static final Duration STAGING_KEPT = Duration.ofHours(6);

    private record Staging(String id, BeginRestoreRequest request, Set<String> keys) {}

    private final Term term;
    private final Keyspace keyspace;
    private final IntSupplier playersOnline;
    private @Nullable Staging staging;
    private Loop.Timer idle = () -> {};

    Restores(Term term, Keyspace keyspace, IntSupplier playersOnline) {
        this.term = term;
        this.keyspace = keyspace;
        this.playersOnline = playersOnline;
    }

    /** The id to stage under, or the empty string if this very restore is done. */
    CompletableFuture<String> begin(BeginRestoreRequest request) {
        if (request.getKey().isEmpty()) {
            throw Refusal.badInput("a restore needs a key");
        }
        BackupFile.requireReadable("the backup", request.getHeader());
        return keyspace.swapped(request.getKey()).thenCompose(done -> {
            if (done) {
                return completedFuture("");
            }
            return requireClear(request).thenCompose(clear -> {
                Staging fresh = new Staging(UUID.randomUUID().toString(), request, new HashSet<>());
                staging = fresh;
                return keyspace.discard("")
                        .thenApply(dropped -> require(fresh.id()).id());
            });
        });
    }

    CompletableFuture<?> stage(String id, List<StoredPiece> pieces) {
        Staging current = require(id);
        return abandonIfFails(
                current,
                () -> Futures.all(pieces.stream()
                        .map(piece -> keyspace.stage(id, piece, STAGING_KEPT)
                                .thenApply(exists -> exists
                                        ? current.keys().add(piece.getKey())
                                        : current.keys().remove(piece.getKey())))
                        .toList()));
    }

    CompletableFuture<?> commit(String id) {
        Staging current = require(id);
        BeginRestoreRequest request = current.request();
        return abandonIfFails(
                current,
                () -> keepMaintenance(id)
                        .thenCompose(kept -> requireClear(request))
                        .thenCompose(clear -> swap(require(id)))
                        .thenAccept(outcome -> {
                            switch (outcome) {
                                case DEPOSED ->
                                    throw Refusal.refused("this coordinator no longer leads; nothing was changed");
                                case INCOMPLETE ->
                                    throw Refusal.failed("Redis has lost part of the upload; nothing was changed");
                                case DONE ->
                                    LOG.info(
                                            "Restored the backup of {}; ending the term to load it",
                                            Instant.ofEpochMilli(
                                                    request.getHeader().getCreatedUnixMillis()));
                            }
                            staging = null;
                        }));
    }

    private CompletableFuture<Keyspace.Swap> swap(Staging staged) {
        return keyspace.swap(
                        staged.id(),
                        staged.keys(),
                        term.epoch(),
                        staged.request().getKey())
                .exceptionally(failure -> {
                    throw Refusal.lost(Refusal.from(failure).getMessage()
                            + "; the backup is in place wholly or not at all, so restore it again with --replace");
                });
    }

    /** A network that was closed for the restore stays closed until its operator has looked at it. */
    private CompletableFuture<?> keepMaintenance(String id) {
        return keyspace.row(MAINTENANCE, MaintenanceMode.ROW).thenCompose(live -> {
            try {
                boolean on = Maintenance.parseFrom(live.getRows(0).getValue()).getEnabled();
                return stage(id, on ? List.of(live) : List.of());
            } catch (InvalidProtocolBufferException e) {
                throw Refusal.failed("the stored maintenance setting is damaged: " + e.getMessage());
            }
        });
    }

    private <T> CompletableFuture<T> abandonIfFails(Staging current, Supplier<CompletableFuture<T>> step) {
        return Futures.attempt(step).whenComplete((done, failure) -> {
            if (failure != null) {
                abandon(current);
            }
        });
    }

    private Staging require(String id) {
        Staging current = staging;
        if (current == null || !current.id().equals(id)) {
            throw Refusal.refused("this restore was given up, or another has begun; nothing was changed");
        }
        idle.cancel();
        idle = term.loop().after(IDLE_LIMIT, () -> abandon(current));
        return current;
    }

    private void abandon(Staging abandoned) {
        if (staging != null && staging.id().equals(abandoned.id())) {
            staging = null;
        }
        keyspace.discard(abandoned.id());
    }

    private CompletableFuture<?> requireClear(BeginRestoreRequest request) {
        return keyspace.keys().thenAccept(keys -> {
            if (!request.getReplace() && !SETTINGS.containsAll(keys)) {
                throw Refusal.refused("this network has stored data of its own; take a backup of it, and pass"
                        + " --replace to overwrite it");
            }
            int online = playersOnline.getAsInt();
            if (online > 0) {
                throw Refusal.refused("the network has " + Words.count(online, "player")
                        + " online, whose data would change under them;"
                        + " run 'atoll maintenance on --kick', and have allowed players leave too");
            }
        });
    }
}

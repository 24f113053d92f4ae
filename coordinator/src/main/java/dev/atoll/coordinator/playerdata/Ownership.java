package dev.atoll.coordinator.playerdata;

import static java.util.concurrent.CompletableFuture.completedFuture;

import com.google.protobuf.Empty;
import dev.atoll.common.Names;
import dev.atoll.common.Refusal;
import dev.atoll.common.loop.Loop;
import dev.atoll.coordinator.shards.LiveShard;
import dev.atoll.coordinator.shards.Shards;
import dev.atoll.v1.ClaimPlayerData;
import dev.atoll.v1.DisownPlayerData;
import dev.atoll.v1.PlayerDataGrant;
import dev.atoll.v1.PlayerDataReceipt;
import dev.atoll.v1.PlayerRecord;
import dev.atoll.v1.PlayerVersion;
import dev.atoll.v1.SavePlayerData;
import dev.atoll.v1.YieldReason;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

/** The coordinator's side of the protocol in {@code player_data.proto}. */
final class Ownership {
    private static final Duration RESTORE_RETRY = Duration.ofMillis(100);
    private static final Duration RESTORE_LIMIT = Duration.ofSeconds(75);

    /** Far from where counting on would overflow. */
    private static final long MAX_TOKEN = 1L << 53;

    private final Loop loop;
    private final Records records;
    private final Owners owners;
    /** Players whose record goes to no shard for the moment, as a restore is waiting for it. */
    private final Set<String> restoring = new HashSet<>();

    Ownership(Loop loop, Shards shards, Records records, Owners owners) {
        this.loop = loop;
        this.records = records;
        this.owners = owners;
        shards.handlers().onCall(ClaimPlayerData.class, this::claim);
        shards.handlers().onCall(SavePlayerData.class, this::save);
        shards.handlers()
                .onNotice(
                        DisownPlayerData.class,
                        (shard, notice) -> records.change(notice.getPlayerId(), draft -> {
                            if (draft.record().getShard().equalsIgnoreCase(shard.name())) {
                                draft.release(notice.getToken());
                            }
                            return Empty.getDefaultInstance();
                        }));
    }

    /** Completes with the number of the version that holds what was replaced. */
    CompletableFuture<Long> restore(String id, String requestId, PlayerVersion version) {
        if (!restoring.add(id)) {
            throw Refusal.refused("another restore of that player is under way");
        }
        return tryRestore(id, requestId, version, loop.now().plus(RESTORE_LIMIT))
                .whenComplete((replaced, failure) -> restoring.remove(id));
    }

    private CompletableFuture<PlayerDataGrant> claim(LiveShard shard, ClaimPlayerData claim) {
        requireSession(claim.getSession(), claim.getGroup());
        String id = claim.getPlayerId();

        return records.change(id, draft -> {
            PlayerRecord record = draft.record();
            if (restoring.contains(id)) {
                return PlayerDataGrant.getDefaultInstance();
            }
            if (!record.getOwned() || !record.getShard().equalsIgnoreCase(shard.name())) {
                YieldReason reason = claim.getInsist() && !owners.inPlayAwayFrom(shard, record)
                        ? YieldReason.YIELD_REASON_SPAWNED_ELSEWHERE
                        : YieldReason.YIELD_REASON_UNSPECIFIED;
                return owners.vacate(id, draft, reason)
                        ? draft.grant(shard.name(), claim)
                        : PlayerDataGrant.getDefaultInstance();
            }
            if (!record.getSession().equals(claim.getSession())) {
                // The shard has crashed, or has been replaced by one of the same name that lacks its journal.
                draft.passOver();
            }
            return draft.grant(shard.name(), claim);
        });
    }

    private CompletableFuture<PlayerDataReceipt> save(LiveShard shard, SavePlayerData save) {
        requireSession(save.getSession(), save.getGroup());
        if (save.getToken() < 1
                || save.getToken() > MAX_TOKEN
                || save.getSequence() < 1
                || save.hasBelongings() == save.getGroup().isEmpty()) {
            throw Refusal.badInput("a save has a token, a sequence, and belongings if and only if it has a group");
        }
        return records.change(
                save.getPlayerId(),
                draft -> PlayerDataReceipt.newBuilder()
                        .setFenced(!draft.save(shard.name(), save, owners.inPlayAwayFrom(shard, draft.record())))
                        .build());
    }

    private CompletableFuture<Long> tryRestore(String id, String requestId, PlayerVersion version, Instant deadline) {
        return records.change(id, draft -> {
                    if (draft.hasApplied(requestId)) {
                        return OptionalLong.of(0);
                    }
                    if (owners.vacate(id, draft, YieldReason.YIELD_REASON_RESTORE)) {
                        return OptionalLong.of(draft.restore(requestId, version));
                    }
                    if (loop.now().isAfter(deadline)) {
                        throw Refusal.refused("shard " + draft.record().getShard()
                                + " did not hand over the player's data; nothing was restored");
                    }
                    return OptionalLong.empty();
                })
                .thenCompose(replaced -> {
                    if (replaced.isPresent()) {
                        return completedFuture(replaced.getAsLong());
                    }
                    CompletableFuture<Empty> pause = new CompletableFuture<>();
                    loop.after(RESTORE_RETRY, () -> pause.complete(Empty.getDefaultInstance()));
                    return pause.thenCompose(over -> tryRestore(id, requestId, version, deadline));
                });
    }

    private static void requireSession(String session, String group) {
        Names.require("session", session);
        if (!group.isEmpty()) {
            Names.require("sync group", group);
        }
    }
}

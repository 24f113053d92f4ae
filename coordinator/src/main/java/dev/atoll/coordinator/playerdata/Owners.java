package dev.atoll.coordinator.playerdata;

import dev.atoll.common.loop.Loop;
import dev.atoll.coordinator.players.Players;
import dev.atoll.coordinator.shards.LiveShard;
import dev.atoll.coordinator.shards.Shards;
import dev.atoll.v1.PlayerRecord;
import dev.atoll.v1.ShardStatus;
import dev.atoll.v1.YieldPlayerData;
import dev.atoll.v1.YieldReason;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Gets records back from the shards that own them: by asking, and in the end by passing them over. */
final class Owners {
    private static final Logger LOG = LoggerFactory.getLogger(Owners.class);
    /** An owner that is running may only be slow to save, and is waited for this many times as long. */
    private static final int PATIENCE_WITH_THE_LIVING = 6;
    /** After a gap the wait starts again: the cause may have been Redis, and then the owner could not save either. */
    private static final Duration GAP = Duration.ofSeconds(3);

    private record Wait(long token, Instant since, Instant ownerHeard, Instant asked) {}

    private final Loop loop;
    private final Shards shards;
    private final Players players;
    private final Duration patience;
    private final Map<String, Wait> waits = new HashMap<>();

    Owners(Loop loop, Shards shards, Players players, Duration patience) {
        this.loop = loop;
        this.shards = shards;
        this.players = players;
        this.patience = patience;
        loop.every(GAP, () -> waits.values().removeIf(this::lapsed));
    }

    /** One attempt, to be repeated. True if the draft now has no owner. */
    boolean vacate(String id, Draft draft, YieldReason reason) {
        PlayerRecord record = draft.record();
        if (!record.getOwned()) {
            return true;
        }
        shards.find(record.getShard())
                .ifPresent(shard -> shard.peer()
                        .notice(YieldPlayerData.newBuilder()
                                .setPlayerId(id)
                                .setSession(record.getSession())
                                .setToken(record.getToken())
                                .setReason(reason)
                                .build()));

        if (reason == YieldReason.YIELD_REASON_UNSPECIFIED || !waitedOut(id, record.getToken(), isRunning(record))) {
            return false;
        }
        LOG.warn(
                "Shard {} did not hand over the data of {}, who goes on from its last save",
                record.getShard(),
                record.getPlayer());
        draft.passOver();
        return true;
    }

    /** Whether the network has the player on another shard, which owns the record. This one is then not believed. */
    boolean inPlayAwayFrom(LiveShard shard, PlayerRecord record) {
        return record.getOwned()
                && !record.getShard().equalsIgnoreCase(shard.name())
                && isRunning(record)
                && players.find(record.getPlayer())
                        .filter(player -> player.getShard().equalsIgnoreCase(record.getShard()))
                        .isPresent();
    }

    private boolean isRunning(PlayerRecord record) {
        return shards.find(record.getShard())
                .filter(shard -> shard.status() != ShardStatus.SHARD_STATUS_UNRESPONSIVE)
                .isPresent();
    }

    private boolean waitedOut(String id, long token, boolean running) {
        Instant now = loop.now();
        Wait earlier = waits.get(id);
        Wait wait = earlier == null || earlier.token() != token || lapsed(earlier)
                ? new Wait(token, now, now, now)
                : new Wait(token, earlier.since(), running ? now : earlier.ownerHeard(), now);
        waits.put(id, wait);
        return wait.ownerHeard().plus(patience).isBefore(now)
                || wait.since()
                        .plus(patience.multipliedBy(PATIENCE_WITH_THE_LIVING))
                        .isBefore(now);
    }

    private boolean lapsed(Wait wait) {
        return wait.asked().plus(GAP).isBefore(loop.now());
    }
}

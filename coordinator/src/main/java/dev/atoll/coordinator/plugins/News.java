package dev.atoll.coordinator.plugins;

import dev.atoll.common.Names;
import dev.atoll.common.Refusal;
import dev.atoll.common.loop.Futures;
import dev.atoll.coordinator.players.PlayerListener;
import dev.atoll.coordinator.players.Players;
import dev.atoll.coordinator.players.Transfers;
import dev.atoll.coordinator.shards.LiveShard;
import dev.atoll.coordinator.shards.ShardListener;
import dev.atoll.v1.Interest;
import dev.atoll.v1.Landing;
import dev.atoll.v1.NetworkNews;
import dev.atoll.v1.Player;
import dev.atoll.v1.PlayerBrief;
import dev.atoll.v1.ReviewTransfer;
import dev.atoll.v1.RevisionEntry;
import dev.atoll.v1.ShardSnapshot;
import dev.atoll.v1.TransferReview;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

/** Turns what the leader sees into the network's events. */
final class News implements PlayerListener, ShardListener, Transfers.Guard {
    private static final Duration REVIEW_LIMIT = Duration.ofSeconds(5);

    private final Subscribers subscribers;

    /** Everyone who has not quit, even while they are on no shard. */
    private final Map<String, PlayerBrief> online = new HashMap<>();

    /** The shards whose first snapshot this leader has read. The players in that one joined under another leader. */
    private final Set<String> met = new HashSet<>();

    News(Subscribers subscribers) {
        this.subscribers = subscribers;
    }

    @Override
    public void connected(LiveShard shard, ShardSnapshot snapshot) {
        met.add(shard.name());
    }

    @Override
    public void joined(Player player) {
        PlayerBrief now = Briefs.of(player);
        PlayerBrief before = online.put(Names.key(now.getName()), now);
        if (!met.contains(now.getShard())) {
            return;
        }
        if (before == null) {
            subscribers.tell(Interest.INTEREST_JOINS, NetworkNews.newBuilder().setJoined(now));
        } else if (!before.getShard().equals(now.getShard())) {
            subscribers.tell(
                    Interest.INTEREST_ARRIVALS,
                    NetworkNews.newBuilder().setArrived(now).setFromShard(before.getShard()));
        }
    }

    @Override
    public void changed(Player before, Player after) {
        if (!Players.sameWorld(before, after)) {
            joined(after);
        }
    }

    void quit(String player) {
        PlayerBrief last = online.remove(Names.key(player));
        if (last != null) {
            subscribers.tell(Interest.INTEREST_LEAVES, NetworkNews.newBuilder().setLeft(last));
        }
    }

    void revised(RevisionEntry entry) {
        subscribers.tell(Interest.INTEREST_REGISTRY, NetworkNews.newBuilder().setRevision(entry));
    }

    /** A shard that does not answer must not trap its players, so only a clear no stops the move. */
    @Override
    public CompletableFuture<?> allow(String player, LiveShard source, LiveShard target, Landing landing) {
        if (!subscribers.wants(source, Interest.INTEREST_TRANSFERS)) {
            return Futures.done();
        }
        ReviewTransfer question = ReviewTransfer.newBuilder()
                .setPlayer(player)
                .setToShard(target.name())
                .setToWorld(landing.getWorld())
                .build();
        return source.peer()
                .call(question, TransferReview.class, REVIEW_LIMIT)
                .exceptionally(unanswered -> TransferReview.getDefaultInstance())
                .thenAccept(review -> {
                    if (review.getCancelled()) {
                        throw Refusal.refused(review.getReason());
                    }
                });
    }
}

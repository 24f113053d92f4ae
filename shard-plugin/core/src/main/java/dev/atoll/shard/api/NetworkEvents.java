package dev.atoll.shard.api;

import cn.nukkit.event.Event;
import cn.nukkit.event.HandlerList;
import dev.atoll.api.event.NetworkArriveEvent;
import dev.atoll.api.event.NetworkJoinEvent;
import dev.atoll.api.event.NetworkLeaveEvent;
import dev.atoll.api.event.NetworkTransferEvent;
import dev.atoll.api.event.RegistryChangeEvent;
import dev.atoll.shard.engine.Host;
import dev.atoll.shard.players.Roster;
import dev.atoll.v1.Interest;
import dev.atoll.v1.NetworkNews;
import dev.atoll.v1.ReviewTransfer;
import dev.atoll.v1.RevisionEntry;
import dev.atoll.v1.TransferReview;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/**
 * Fires the network's events.
 *
 * @param digest that of the revision that this shard runs
 */
record NetworkEvents(Host host, Roster roster, String digest) {
    private static final int MAX_REASON = 1024;
    private static final Map<Interest, HandlerList> LISTS = new EnumMap<>(Map.of(
            Interest.INTEREST_JOINS, NetworkJoinEvent.getHandlers(),
            Interest.INTEREST_LEAVES, NetworkLeaveEvent.getHandlers(),
            Interest.INTEREST_ARRIVALS, NetworkArriveEvent.getHandlers(),
            Interest.INTEREST_REGISTRY, RegistryChangeEvent.getHandlers(),
            Interest.INTEREST_TRANSFERS, NetworkTransferEvent.getHandlers()));

    /** The events that have a listener on this shard. It is sent no others. */
    static List<Interest> listenedFor() {
        return LISTS.entrySet().stream()
                .filter(list -> list.getValue().getRegisteredListeners().length > 0)
                .map(Map.Entry::getKey)
                .toList();
    }

    void serve() {
        host.link().onNotice(NetworkNews.class, this::announce);
        host.link().onCall(ReviewTransfer.class, question -> CompletableFuture.completedFuture(review(question)));
    }

    private void announce(NetworkNews news) {
        switch (news.getNewsCase()) {
            case JOINED -> fire(new NetworkJoinEvent(Snapshots.of(news.getJoined())));
            case LEFT -> fire(new NetworkLeaveEvent(Snapshots.of(news.getLeft())));
            case ARRIVED -> fire(new NetworkArriveEvent(Snapshots.of(news.getArrived()), news.getFromShard()));
            case REVISION -> {
                RevisionEntry entry = news.getRevision();
                fire(new RegistryChangeEvent(
                        entry.getNumber(), entry.getAction(), entry.getDigest().equals(digest)));
            }
            default -> {}
        }
    }

    private TransferReview review(ReviewTransfer question) {
        NetworkTransferEvent event = new NetworkTransferEvent(
                roster.require(question.getPlayer()), question.getToShard(), question.getToWorld());
        fire(event);
        String reason = event.getReason();
        return TransferReview.newBuilder()
                .setCancelled(event.isCancelled())
                .setReason(reason.substring(0, Math.min(reason.length(), MAX_REASON)))
                .build();
    }

    private void fire(Event event) {
        host.server().getPluginManager().callEvent(event);
    }
}

package dev.atoll.coordinator.plugins;

import static java.util.concurrent.CompletableFuture.completedFuture;

import com.google.protobuf.Message;
import dev.atoll.common.Refusal;
import dev.atoll.common.link.Handlers;
import dev.atoll.common.loop.Futures;
import dev.atoll.coordinator.election.Term;
import dev.atoll.coordinator.matchmaking.Matchmaking;
import dev.atoll.coordinator.players.Destinations;
import dev.atoll.coordinator.players.Players;
import dev.atoll.coordinator.players.Transfers;
import dev.atoll.coordinator.registry.Registry;
import dev.atoll.coordinator.selection.Selections;
import dev.atoll.coordinator.shards.LiveShard;
import dev.atoll.coordinator.shards.Shards;
import dev.atoll.v1.ArrangeMatch;
import dev.atoll.v1.AwaitLeader;
import dev.atoll.v1.CloseMatch;
import dev.atoll.v1.Landing;
import dev.atoll.v1.LocatePlayer;
import dev.atoll.v1.Player;
import dev.atoll.v1.PublishToChannel;
import dev.atoll.v1.RelocatePlayer;
import io.grpc.BindableService;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.ToLongFunction;

/** Answers what plugins ask, for one term. */
public final class PluginApi {
    private final Term term;
    private final Shards shards;
    private final Players players;
    private final Transfers transfers;

    public PluginApi(Term term, Shards shards, Players players, Transfers transfers) {
        this.term = term;
        this.shards = shards;
        this.players = players;
        this.transfers = transfers;
    }

    /** Adds listeners, which must come after those of {@code players} and {@code matchmaking}. */
    public BindableService serve(
            Players.Games games, Selections selections, Matchmaking matchmaking, Registry registry) {
        Subscribers subscribers = new Subscribers(shards, term.epoch());
        News news = new News(subscribers);
        shards.addListener(subscribers);
        shards.addListener(news);
        players.addListener(news);
        matchmaking.presence().onQuit(news::quit);
        registry.history().onChange(() -> news.revised(registry.history().newest()));
        transfers.addGuard(news);

        PluginMatches matches = new PluginMatches(shards, players, transfers, matchmaking);
        shards.addListener(matches);
        matchmaking.matches().addListener(matches);

        Handlers<LiveShard> handlers = shards.handlers();
        new Leaderboards(term.loop(), term.store()).register(handlers);
        handlers.onCall(AwaitLeader.class, (shard, call) -> Futures.done());
        handlers.onCall(
                LocatePlayer.class, (shard, call) -> completedFuture(Briefs.of(selections.require(call.getPlayer()))));
        once(
                PublishToChannel.class,
                PublishToChannel::getEpoch,
                (shard, call) -> completedFuture(subscribers.publish(shard, call)));
        once(
                RelocatePlayer.class,
                RelocatePlayer::getEpoch,
                (shard, call) -> relocate(call, matchmaking).thenApply(Briefs::of));
        once(ArrangeMatch.class, ArrangeMatch::getEpoch, (shard, call) -> matches.arrange(call));
        once(CloseMatch.class, CloseMatch::getEpoch, (shard, call) -> matches.close(call.getName()));
        return new NetworkViewService(shards, players, games, selections, matchmaking.matches());
    }

    /** Only the leader that was asked first remembers whether it has done the work. */
    private <Q extends Message> void once(
            Class<Q> type,
            ToLongFunction<Q> epoch,
            BiFunction<LiveShard, Q, CompletableFuture<? extends Message>> handler) {
        shards.handlers().onCall(type, (shard, call) -> {
            if (epoch.applyAsLong(call) != term.epoch()) {
                throw Refusal.lost("the coordinator changed before it answered");
            }
            return handler.apply(shard, call);
        });
    }

    private CompletableFuture<Player> relocate(RelocatePlayer call, Matchmaking matchmaking) {
        String name = call.getPlayer();
        return transfers.settled(name).thenCompose(settled -> {
            String near = players.require(name).getShard();
            if (!call.hasWorld()) {
                return transfers.sendToLobby(name, matchmaking.parties().groupOf(name));
            }
            Destinations.Destination to = new Destinations(shards).resolve(call.getWorld(), "", near);
            return transfers.send(
                    name,
                    to.shard().name(),
                    Landing.newBuilder().setWorld(to.world()).build());
        });
    }
}

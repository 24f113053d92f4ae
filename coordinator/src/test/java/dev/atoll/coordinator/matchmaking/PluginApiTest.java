package dev.atoll.coordinator.matchmaking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.ImmutableList;
import com.google.protobuf.Empty;
import com.google.protobuf.Message;
import dev.atoll.common.Refusal;
import dev.atoll.common.loop.Futures;
import dev.atoll.coordinator.testing.SimulatedShard;
import dev.atoll.coordinator.testing.TestNetwork;
import dev.atoll.v1.ArrangeMatch;
import dev.atoll.v1.AwaitLeader;
import dev.atoll.v1.ChannelMessage;
import dev.atoll.v1.ChannelReach;
import dev.atoll.v1.EndReason;
import dev.atoll.v1.Interest;
import dev.atoll.v1.MatchBrief;
import dev.atoll.v1.MatchOver;
import dev.atoll.v1.MatchState;
import dev.atoll.v1.MovePlayer;
import dev.atoll.v1.NetworkNews;
import dev.atoll.v1.NetworkViewServiceGrpc;
import dev.atoll.v1.PlayerBrief;
import dev.atoll.v1.PlayerState;
import dev.atoll.v1.PluginGreeting;
import dev.atoll.v1.PluginInterests;
import dev.atoll.v1.PublishToChannel;
import dev.atoll.v1.ReviewTransfer;
import dev.atoll.v1.ViewNetworkRequest;
import dev.atoll.v1.ViewNetworkResponse;
import dev.atoll.v1.ViewSubject;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The coordinator's side of the API, from shards that speak the protocol. */
class PluginApiTest extends Arcade {
    /** A shard that records what it is sent, and states its interests at each greeting. */
    private final class Listening {
        private final List<Message> heard = new CopyOnWriteArrayList<>();
        private final SimulatedShard shard;
        private volatile long epoch;

        Listening(String name, List<String> channels, Interest... interests) {
            shard = shard(name, made -> {
                made.link().onNotice(PluginGreeting.class, greeting -> {
                    made.link()
                            .coordinator()
                            .notice(PluginInterests.newBuilder()
                                    .addAllChannels(channels)
                                    .addAllInterests(List.of(interests))
                                    .build());
                    epoch = greeting.getEpoch();
                });
                made.link().onNotice(NetworkNews.class, heard::add);
                made.link().onNotice(ChannelMessage.class, heard::add);
                made.link().onNotice(MatchBrief.class, heard::add);
                made.link()
                        .onCall(
                                ReviewTransfer.class,
                                question -> CompletableFuture.failedFuture(Refusal.failed("broken")));
            });
            settle();
        }

        /** The first answer follows the greeting, and the second the interests. */
        void settle() {
            shard.call(AwaitLeader.getDefaultInstance(), Empty.class).join();
            shard.call(AwaitLeader.getDefaultInstance(), Empty.class).join();
        }

        <T> List<T> heard(Class<T> type) {
            settle();
            return heard.stream().filter(type::isInstance).map(type::cast).toList();
        }

        int publish(long forEpoch, String text) {
            return shard.call(
                            PublishToChannel.newBuilder()
                                    .setEpoch(forEpoch)
                                    .setChannel("News")
                                    .setText(text)
                                    .build(),
                            ChannelReach.class)
                    .join()
                    .getShards();
        }

        MatchBrief arrange(String game, String... players) {
            return shard.call(
                            ArrangeMatch.newBuilder()
                                    .setEpoch(epoch)
                                    .setGame(game)
                                    .addAllPlayers(List.of(players))
                                    .build(),
                            MatchBrief.class)
                    .join();
        }
    }

    @Test
    void aShardIsSentOnlyWhatItAskedForAndANewLeaderRepeatsNothing() {
        Listening keen = new Listening(
                "keen",
                List.of("news"),
                Interest.INTEREST_JOINS,
                Interest.INTEREST_LEAVES,
                Interest.INTEREST_ARRIVALS,
                Interest.INTEREST_TRANSFERS);
        Listening deaf = new Listening("deaf", List.of());
        keen.shard.join("Alice");
        // Its review fails, which must not keep the player there.
        network.json("player", "send", "Alice", "deaf");
        long firstEpoch = deaf.epoch;
        assertThat(deaf.publish(firstEpoch, "before")).isOne();
        assertThatThrownBy(() -> deaf.publish(firstEpoch, "x".repeat(16_385)))
                .hasMessageContaining("longer than 16384");
        keen.settle();

        network.restartCoordinator();
        keen.settle();
        deaf.settle();
        assertThatThrownBy(() -> deaf.publish(firstEpoch, "again")).hasMessageContaining("coordinator changed");
        deaf.publish(deaf.epoch, "after");
        deaf.shard.quit("Alice");

        assertThat(keen.heard(NetworkNews.class))
                .map(NetworkNews::getNewsCase)
                .containsExactly(NetworkNews.NewsCase.JOINED, NetworkNews.NewsCase.ARRIVED, NetworkNews.NewsCase.LEFT);
        assertThat(keen.heard(ChannelMessage.class))
                .map(ChannelMessage::getText)
                .containsExactly("before", "after");
        assertThat(deaf.heard(Message.class)).isEmpty();
    }

    @Test
    void aLongListComesInPages() {
        shard(
                "full",
                shard -> IntStream.range(0, 2_500)
                        .forEach(number -> shard.join(PlayerState.newBuilder()
                                .setName("p" + (10_000 + number))
                                .setWorld("world")
                                .build())));
        ViewNetworkRequest everyone = ViewNetworkRequest.newBuilder()
                .setSubject(ViewSubject.VIEW_SUBJECT_PLAYERS)
                .build();

        List<ViewNetworkResponse> pages = network.client(TestNetwork.SHARD_TOKEN)
                .call(channel -> ImmutableList.copyOf(
                        NetworkViewServiceGrpc.newBlockingStub(channel).viewNetwork(everyone)));

        assertThat(pages).map(ViewNetworkResponse::getPlayersCount).containsExactly(1000, 1000, 500);
        assertThat(pages.stream()
                        .flatMap(page -> page.getPlayersList().stream())
                        .map(PlayerBrief::getName))
                .isSorted();
    }

    @Test
    void aPluginArrangesAMatchWhichOnlyItsHostHearsOfOrCanReportOver() {
        Listening host = new Listening("host", List.of());
        Stream.of("Alice", "Bob").forEach(host.shard::join);
        game("duel", "max-players: 2");
        play("duel", "Alice");
        assertThatThrownBy(() -> host.arrange("duel", "Alice")).hasMessageContaining("takes 2 to 2 players, not 1");
        assertThatThrownBy(() -> host.arrange("duel", "Alice", "ALICE")).hasMessageContaining("named twice");
        assertThatThrownBy(() -> host.arrange("duel", "Alice", "Nobody"))
                .hasMessageContaining("no player named Nobody");
        assertThatThrownBy(() -> host.arrange("chess", "Alice", "Bob")).hasMessageContaining("chess");

        MatchBrief match = host.arrange("duel", "alice", "bob");
        awaitRunning("Alice", "Bob");
        assertThat(queued()).isEmpty();
        MatchOver over = MatchOver.newBuilder()
                .setName(match.getName())
                .setPlacementId(match.getPlacementId())
                .setReason(EndReason.END_REASON_FAILED)
                .build();
        Listening other = new Listening("other", List.of());
        other.shard.onLoop(() -> notice(other, over));
        assertThat(other.heard(MatchBrief.class)).isEmpty();
        dropLink(host.shard);
        awaitRunning("Alice", "Bob");
        host.shard.onLoop(() -> notice(host, over));

        awaitNothingLeft();
        awaitRead("Alice", "something went wrong");
        assertThat(host.heard(MatchBrief.class))
                .map(MatchBrief::getState)
                .containsExactly(
                        MatchState.MATCH_STATE_STARTING,
                        MatchState.MATCH_STATE_RUNNING,
                        MatchState.MATCH_STATE_RUNNING,
                        MatchState.MATCH_STATE_ENDED);
    }

    @Test
    void playersOfAnArrangedMatchThatIsCalledOffAreNotQueued() {
        Listening host = new Listening("host", List.of());
        Stream.of("Alice", "Bob").forEach(host.shard::join);
        host.shard.intercept(
                MovePlayer.class,
                move -> move.getPlayer().equals("Bob")
                        ? CompletableFuture.failedFuture(Refusal.refused("stuck"))
                        : Futures.done());
        game("duel", "max-players: 2");

        host.arrange("duel", "Alice", "Bob");

        awaitRead("Alice", "not enough players");
        assertThat(queued()).isEmpty();
    }

    private static Message notice(Listening from, Message body) {
        from.shard.link().coordinator().notice(body);
        return body;
    }
}

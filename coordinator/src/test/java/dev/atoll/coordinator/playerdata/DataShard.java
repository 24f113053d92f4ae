package dev.atoll.coordinator.playerdata;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import com.google.protobuf.Message;
import dev.atoll.common.Log;
import dev.atoll.common.Names;
import dev.atoll.common.link.Link;
import dev.atoll.common.link.LinkSettings;
import dev.atoll.common.loop.ThreadLoop;
import dev.atoll.common.playerdata.Custody;
import dev.atoll.common.playerdata.Holder;
import dev.atoll.common.playerdata.Journal;
import dev.atoll.common.registry.Fingerprints;
import dev.atoll.coordinator.testing.TestNetwork;
import dev.atoll.v1.Belongings;
import dev.atoll.v1.LinkServiceGrpc;
import dev.atoll.v1.Marks;
import dev.atoll.v1.PlayerDataGrant;
import dev.atoll.v1.PlayerDataOffer;
import dev.atoll.v1.PlayerState;
import dev.atoll.v1.SavePlayerData;
import dev.atoll.v1.ShardDelta;
import dev.atoll.v1.ShardProfile;
import dev.atoll.v1.ShardSnapshot;
import dev.atoll.v1.StoredItem;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** One run of a shard with the real link, custody and journal. Its players' items are just names. */
final class DataShard implements AutoCloseable, Log {
    private static final Duration WAIT = Duration.ofSeconds(30);

    final String name;
    final List<String> warnings = new CopyOnWriteArrayList<>();
    private final ThreadLoop loop = new ThreadLoop("data-shard", fault -> error("A task failed", fault));
    private final Link link;
    private final Custody custody;
    private final List<Guest> guests = new ArrayList<>();
    private long sequence;

    DataShard(TestNetwork network, String name, String group, Path journal) {
        this.name = name;
        LinkSettings settings = new LinkSettings(List.of(network.address()), TestNetwork.SHARD_TOKEN, name);
        link = new Link(LinkServiceGrpc.getLinkShardMethod(), settings, loop, this);
        custody = on(() -> new Custody(link, loop, group, new Journal(journal), Runnable::run, this));
        loop.execute(() -> link.start(() -> {
            sequence = 0;
            return ShardSnapshot.newBuilder()
                    .setProfile(ShardProfile.newBuilder()
                            .setHost(name)
                            .setPort(19132)
                            .setDefaultWorld("world")
                            .setFingerprint(Fingerprints.of(Map.of())))
                    .build();
        }));
        loop.every(
                Duration.ofMillis(250),
                () -> link.coordinator()
                        .notice(ShardDelta.newBuilder().setSequence(++sequence).build()));
    }

    static String idOf(String player) {
        return UUID.nameUUIDFromBytes(Names.key(player).getBytes(UTF_8)).toString();
    }

    static Belongings belongings(List<String> items) {
        Belongings.Builder belongings = Belongings.newBuilder();
        items.forEach(item ->
                belongings.addItems(StoredItem.newBuilder().setIdentifier(item).setCount(1)));
        return belongings.build();
    }

    /** The player is logging in, and has not spawned. */
    Guest login(String player, PlayerDataOffer... offers) {
        return on(() -> {
            Guest guest = new Guest(List.of(offers));
            guest.hold = custody.open(idOf(player), player, guest);
            guests.add(guest);
            return guest;
        });
    }

    /** Returns once the player has spawned and has their data. */
    Guest join(String player, PlayerDataOffer... offers) {
        return login(player, offers).spawn().awaitData();
    }

    <A extends Message> A call(Message body, Class<A> answer) {
        return on(() -> link.coordinator().call(body, answer, WAIT)).join();
    }

    /** Tells the network that the player is here. */
    void report(String player) {
        loop.execute(() -> link.coordinator()
                .notice(ShardDelta.newBuilder()
                        .setSequence(++sequence)
                        .addPlayers(PlayerState.newBuilder().setName(player).setWorld("world"))
                        .build()));
    }

    void notice(Message body) {
        loop.execute(() -> link.coordinator().notice(body));
    }

    void awaitAllSaved() {
        await().until(() -> on(custody::unsent) == 0);
    }

    /** The loop does nothing until the future is completed. */
    CompletableFuture<Void> hang() {
        CompletableFuture<Void> over = new CompletableFuture<Void>().completeOnTimeout(null, 60, TimeUnit.SECONDS);
        loop.execute(over::join);
        return over;
    }

    /** Everyone quits, and what is unsent goes to the journal. Nothing is waited for. */
    void stop() {
        on(() -> {
            link.close();
            guests.forEach(Guest::leave);
            custody.journalAll();
            return true;
        });
        close();
    }

    /** As a crash. */
    @Override
    public void close() {
        loop.execute(link::close);
        loop.closeAndWait(WAIT);
    }

    @Override
    public void info(String message) {}

    @Override
    public void warn(String message) {
        warnings.add(message);
    }

    @Override
    public void error(String message, Throwable cause) {
        warnings.add("ERROR " + message + ": " + cause);
    }

    private <T> T on(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, loop)
                .orTimeout(WAIT.toSeconds(), TimeUnit.SECONDS)
                .join();
    }

    /** One stay of a player. */
    final class Guest implements Holder {
        private final List<PlayerDataOffer> offers;
        private final List<String> items = new CopyOnWriteArrayList<>();
        private Custody.Hold hold;
        private volatile Marks marks = Marks.getDefaultInstance();
        private volatile boolean hasData;
        private volatile boolean gone;
        private boolean grouped = true;

        Guest(List<PlayerDataOffer> offers) {
            this.offers = offers;
        }

        DataShard shard() {
            return DataShard.this;
        }

        List<String> items() {
            return List.copyOf(items);
        }

        Marks marks() {
            return marks;
        }

        boolean hasData() {
            return hasData;
        }

        boolean gone() {
            return gone;
        }

        Guest spawn() {
            return run(hold::insist);
        }

        Guest awaitData() {
            await().until(this::hasData);
            return this;
        }

        /** Does nothing to a player who is waiting or gone. */
        Guest play(Consumer<List<String>> action) {
            return run(() -> {
                if (hasData) {
                    action.accept(items);
                }
            });
        }

        Guest gain(String item) {
            return play(held -> held.add(item));
        }

        Guest save() {
            return run(hold::save);
        }

        Guest quit() {
            return run(this::leave);
        }

        /** For a shard with no group. */
        Guest withoutBelongings() {
            return run(() -> grouped = false);
        }

        Guest mark(Marks changed) {
            return run(() -> marks = changed);
        }

        @Override
        public List<PlayerDataOffer> offers() {
            return offers;
        }

        @Override
        public void receive(PlayerDataGrant grant) {
            grant.getBelongings().getItemsList().forEach(item -> items.add(item.getIdentifier()));
            marks = grant.getMarks();
            hasData = true;
        }

        @Override
        public void describe(SavePlayerData.Builder save) {
            save.setMarks(marks);
            if (grouped) {
                save.setBelongings(belongings(items));
            }
        }

        @Override
        public void handOver(SavePlayerData.Builder save) {
            describe(save);
            hasData = false;
            items.clear();
        }

        @Override
        public void displaced() {
            gone = true;
        }

        private void leave() {
            hold.close();
            gone = true;
        }

        private Guest run(Runnable action) {
            return on(() -> {
                action.run();
                return this;
            });
        }
    }
}

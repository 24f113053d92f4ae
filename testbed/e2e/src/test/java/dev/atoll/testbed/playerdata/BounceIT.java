package dev.atoll.testbed.playerdata;

import static dev.atoll.testbed.playerdata.OwnNetwork.FIRST;
import static dev.atoll.testbed.playerdata.OwnNetwork.SECOND;
import static dev.atoll.testbed.playerdata.OwnNetwork.otherThan;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import dev.atoll.common.playerdata.Journal;
import dev.atoll.testbed.Patience;
import dev.atoll.testbed.bot.Bot;
import dev.atoll.testbed.bot.BotProfile;
import dev.atoll.testbed.network.LocalNetwork;
import dev.atoll.testbed.network.ServerProcess;
import dev.atoll.testbed.network.Thorough;
import dev.atoll.testbed.playerdata.Owner.Ware;
import dev.atoll.v1.Belongings;
import dev.atoll.v1.ItemPlace;
import dev.atoll.v1.SavePlayerData;
import dev.atoll.v1.StoredEffect;
import dev.atoll.v1.StoredItem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** Counts every item that bots receive while they move and shards fail. {@code -Datoll.bounces=N} sets the moves. */
@Thorough
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class BounceIT {
    private static final int BOTS = 8;
    private static final int PHASES = 3;
    private static final int ROUNDS = (Integer.getInteger("atoll.bounces", 240) - 1) / (BOTS * PHASES) + 1;

    private final OwnNetwork own = new OwnNetwork();
    private final LocalNetwork network = own.network;
    private final List<Owner> owners = new ArrayList<>();
    private final AtomicInteger transfers = new AtomicInteger();
    private final AtomicInteger reconnects = new AtomicInteger();

    @BeforeAll
    void start() {
        own.start();
    }

    @AfterAll
    void stop() {
        own.close();
    }

    @AfterEach
    void leave() {
        owners.forEach(owner -> owner.bot().close());
        owners.clear();
        network.awaitWhole();
        assertThat(own.newErrors()).as("errors in %s", network.logFolder()).isEmpty();
    }

    @Test
    @Order(1)
    void shardsWithNoGroupKeepTheirOwnThroughACrashedMatchAndLoseNothingByJoiningOne(@TempDir Path folder)
            throws IOException {
        Owner owner = join("Veteran", FIRST);
        owner.gain(Ware.DIAMOND, 5);
        network.cli().json("exec", "tag Veteran add old-timer");
        owner.sendTo(SECOND);
        Patience.await("the tag")
                .until(() -> network.cli().json("select", "@a[tag=old-timer]").size() == 1);
        assertThat(owner.recount()).isEmpty();
        owner.gain(Ware.EMERALD, 7);

        try (SoloGame game = SoloGame.apply(network, "solo", folder)) {
            String host = game.play(owner).path("shard").asText();
            assertThat(owner.recount()).isEmpty();
            owner.probe("gain " + Ware.STICK.id + " 3");
            network.process(host).kill();
            owner.bot().leave();
            own.awaitReturn(host);
            owner.bot().close();
            owner.become(network.join(BotProfile.named("Veteran"), host));
            assertThat(owner.awaitItems())
                    .isEqualTo(host.equals(FIRST) ? Map.of("minecraft:diamond", 5) : Map.of("minecraft:emerald", 7));
        }

        owner.bot().close();
        own.group();
        owner.become(network.join(BotProfile.named("Veteran"), FIRST));
        assertThat(owner.awaitItems()).containsEntry("minecraft:diamond", 5);
        for (String shard : List.of(SECOND, FIRST, SECOND)) {
            owner.sendTo(shard);
            owner.assertHoldsLedger();
        }
    }

    @Test
    @Order(2)
    void aPlayerWhoseLastShardIsSlowToSaveCanNeitherActNorDropUntilItHas() throws IOException {
        own.group();
        Owner owner = join("Patient", SECOND);
        owner.gain(Ware.DIAMOND, 9);
        Mischief mischief = new Mischief(owner);

        ServerProcess slow = network.process(SECOND);
        slow.freeze();
        try {
            owner.bot().leave();
            Patience.await("joins to avoid the hung shard")
                    .until(() -> network.shard(SECOND)
                            .filter(shard -> shard.path("state").asText().equals("ready"))
                            .isEmpty());
            owner.reconnect(FIRST);
            owner.bot().awaitFloor();
            assertThat(owner.recount()).isEmpty();
            owner.gain(Ware.STICK, 2);
            owner.gain(Ware.COAL, 1);
            assertThat(mischief.drops("minecraft:stick")).isFalse();
            assertThat(mischief.breaksABlock()).isFalse();
        } finally {
            slow.thaw();
        }

        assertThat(Patience.await("the diamonds").until(owner::recount, items -> items.size() > 2))
                .isEqualTo(owner.ledger);
        assertThat(mischief.drops("minecraft:stick")).isTrue();
        assertThat(mischief.breaksABlock()).isTrue();
        // Or the next test's bots would pick them up.
        owner.probe("sweep");
    }

    @Test
    @Order(3)
    void noItemIsDuplicatedAndNoneIsLostThatWasSaved() throws IOException {
        own.group();
        for (int i = 0; i < BOTS; i++) {
            Owner owner = join("Bouncer" + i, i % 2 == 0 ? FIRST : SECOND);
            owner.gain(Ware.DIAMOND, 1 + i);
            owner.gain(Ware.COAL, 200);
        }
        bounce();
        owners.subList(0, 2).forEach(this::logInTwice);

        gatherOnSecond();
        all(owner -> owner.gain(Ware.EMERALD, 1));
        network.process(SECOND).stop();
        all(owner -> {
            owner.reconnect(FIRST);
            owner.assertHoldsLedger();
        });
        own.awaitReturn(SECOND);
        bounce();

        gatherOnSecond();
        all(owner -> {
            owner.gain(Ware.EMERALD, 1);
            Patience.await("the interval save").until(owner::stored, owner.ledger::equals);
        });
        // These fall within the crash window.
        all(owner -> owner.gain(Ware.STICK, 1));
        network.process(SECOND).kill();
        all(owner -> {
            owner.reconnect(FIRST);
            Map<String, Integer> items = new TreeMap<>(owner.awaitItems());
            if (!items.containsKey(Ware.STICK.identifier())) {
                owner.ledger.remove(Ware.STICK.identifier());
            }
            assertThat(items).isEqualTo(owner.ledger);
        });
        long kept = owners.stream()
                .filter(owner -> owner.ledger.containsKey(Ware.STICK.identifier()))
                .count();
        own.awaitReturn(SECOND);
        bounce();

        System.out.printf(
                "%d transfers and %d instant reconnects; %d of %d items from within the crash window were kept%n",
                transfers.get(), reconnects.get(), kept, BOTS);
    }

    @Test
    @Order(4)
    void whatAShardDoesNotKnowIsKeptAndWhatIsTooLargeIsDropped() throws IOException {
        own.group();
        Owner owner = join("Collector", FIRST);
        String id = owner.history().path("id").asText();
        owner.bot().leave();
        Patience.await("the release").until(() -> owner.history().path("owner").isNull());
        // As if the second shard had run a plugin with that item until now. Its number is a diamond's here.
        StoredItem.Builder item = StoredItem.newBuilder()
                .setPlace(ItemPlace.ITEM_PLACE_INVENTORY)
                .setCount(4)
                .setEngineId(Ware.DIAMOND.id);
        Belongings belongings = Belongings.newBuilder()
                .addItems(item.clone().setIdentifier("elsewhere:widget"))
                .addItems(item.clone().setSlot(1).setIdentifier("minecraft:emerald"))
                .addItems(item.clone()
                        .setSlot(2)
                        .setIdentifier("minecraft:stick")
                        .setNbt(ByteString.copyFromUtf8("not NBT")))
                .addEffects(StoredEffect.newBuilder().setId(200).setTicks(100))
                .build();
        new Journal(own.pluginFolder(SECOND).resolve("unsent-player-data"))
                .write(SavePlayerData.newBuilder()
                        .setPlayerId(id)
                        .setPlayer("Collector")
                        .setSession("earlier")
                        .setToken(1000)
                        .setSequence(1)
                        .setGroup("main")
                        .setBelongings(belongings)
                        .build());
        network.process(SECOND).stop();
        own.awaitReturn(SECOND);
        Patience.await("the journal").until(() -> !owner.stored().isEmpty());

        owner.reconnect(FIRST);
        owner.ledger.put("minecraft:emerald", 4);
        owner.assertHoldsLedger();
        owner.bot().awaitChat("Kept for you");
        owner.gain(Ware.COAL, 1);
        owner.sendTo(otherThan(owner.shard()));
        owner.assertHoldsLedger();
        assertThat(owner.stored())
                .isEqualTo(Map.of(
                        "elsewhere:widget", 4, "minecraft:emerald", 4, "minecraft:stick", 4, "minecraft:coal", 1));

        owner.probe("heavy " + Ware.DIAMOND.id + " 1 " + ((1 << 20) + 1));
        owner.bot().awaitChat("you dropped the largest");
        owner.recount();
        assertThat(owner.enderChest()).isEmpty();
    }

    /** Before each move the inventory gains and loses something, so that any older copy of it would show. */
    private void bounce() {
        all(owner -> {
            String shard = owner.shard();
            for (int round = 0; round < ROUNDS; round++) {
                owner.bot().forget();
                owner.gain(Ware.DIAMOND, 2);
                owner.spend(Ware.COAL, 1);
                owner.probe("samples " + transfers.getAndIncrement(), "recount");
                String enderChest = owner.enderChest();
                shard = otherThan(shard);
                owner.sendTo(shard);
                owner.assertHoldsLedger();
                assertThat(owner.enderChest()).isEqualTo(enderChest);
                if (round % 5 == 0) {
                    owner.spend(Ware.DIAMOND, 1);
                    owner.reconnect(round % 2 == 0 ? shard : otherThan(shard));
                    reconnects.incrementAndGet();
                    owner.assertHoldsLedger();
                    shard = settledShard(owner);
                }
            }
        });
    }

    private void logInTwice(Owner owner) {
        owner.gain(Ware.EMERALD, 1);
        Bot first = owner.bot();
        owner.become(network.connect(BotProfile.named(owner.name()), owner.portFor(otherThan(owner.shard())))
                .awaitSpawn());
        owner.assertHoldsLedger();
        first.awaitDisconnect();
        first.close();
    }

    private void gatherOnSecond() {
        all(owner -> {
            settledShard(owner);
            owner.sendTo(SECOND);
            owner.assertHoldsLedger();
        });
    }

    /** Just after a reconnect, the list may still show the shard that the player was on. */
    private String settledShard(Owner owner) {
        return Patience.await(owner.name() + " to be listed where their data is")
                .until(
                        owner::shard,
                        shard -> owner.history().path("owner").asText().equals(shard));
    }

    private Owner join(String name, String shard) {
        Owner owner = own.join(name, shard);
        owners.add(owner);
        return owner;
    }

    private void all(Consumer<Owner> action) {
        CompletableFuture.allOf(owners.stream()
                        .map(owner -> CompletableFuture.runAsync(
                                () -> action.accept(owner), task -> new Thread(task, owner.name()).start()))
                        .toArray(CompletableFuture<?>[]::new))
                .join();
    }
}

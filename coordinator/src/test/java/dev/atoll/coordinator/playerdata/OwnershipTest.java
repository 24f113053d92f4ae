package dev.atoll.coordinator.playerdata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.atoll.coordinator.playerdata.DataShard.Guest;
import dev.atoll.coordinator.testing.TestNetwork;
import dev.atoll.coordinator.testing.TestRedis;
import dev.atoll.v1.ClaimPlayerData;
import dev.atoll.v1.DisownPlayerData;
import dev.atoll.v1.Marks;
import dev.atoll.v1.PlayerDataGrant;
import dev.atoll.v1.PlayerDataOffer;
import dev.atoll.v1.PlayerDataReceipt;
import dev.atoll.v1.SavePlayerData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class OwnershipTest {
    private static final String ANN = DataShard.idOf("Ann");
    private static final String IMPATIENT = "player-data: {takeover-after: 1s}";

    @RegisterExtension
    final TestNetwork network = new TestNetwork().config("player-data: {takeover-after: 10m, history: 4}");

    @TempDir
    Path folder;

    @Test
    void aTransferThatFailsTakesNothingAndOneThatSucceedsBringsTheLastItem() {
        DataShard second = shard("b");
        Guest here = shard("a").join("Ann").gain("sword");

        Guest failing = second.login("Ann");
        assertThat(second.call(claim("probe"), PlayerDataGrant.class).getToken())
                .isZero();
        failing.quit();
        assertThat(here.gain("apple").items()).containsExactly("sword", "apple");

        Guest there = second.login("Ann");
        here.gain("last").quit();
        assertThat(there.awaitData().items()).containsExactly("sword", "apple", "last");
    }

    @Test
    void aSecondLoginGetsWhatTheFirstHadUnsavedAndEndsIt() {
        Guest first = shard("a").join("Ann").gain("sword");

        assertThat(shard("b").join("ANN").items()).containsExactly("sword");
        await().until(first::gone);
        assertThat(first.items()).isEmpty();
    }

    @Test
    void aSaveThatIsRepeatedOvertakenOrFromAnEarlierSessionChangesNothing() {
        DataShard shard = shard("a");
        long token = shard.call(claim("one"), PlayerDataGrant.class).getToken();
        assertThat(shard.call(claim("one"), PlayerDataGrant.class).getToken()).isEqualTo(token);

        shard.call(save("one", token, 2, "new").setRelease(true).build(), PlayerDataReceipt.class);
        shard.call(save("one", token, 1, "old").build(), PlayerDataReceipt.class);
        assertThat(shard.join("Ann").items()).containsExactly("new");

        assertThat(shard.call(save("one", token, 3, "late").build(), PlayerDataReceipt.class)
                        .getFenced())
                .isTrue();
        assertThat(items(history().path("current"))).containsExactly("new");
    }

    @Test
    void aShardCannotTakeOrChangeTheRecordOfSomeoneWhoIsPlayingOnAnother() {
        DataShard first = shard("a");
        Guest playing = first.join("Ann");
        first.report("Ann");
        playing.gain("sword").save();
        first.awaitAllSaved();
        DataShard other = shard("b");
        other.join("Bob");

        other.notice(DisownPlayerData.newBuilder().setPlayerId(ANN).setToken(1).build());
        assertThat(other.call(save("made-up", 9, 1, "dirt").build(), PlayerDataReceipt.class)
                        .getFenced())
                .isTrue();
        assertThat(other.call(claim("one").toBuilder().setInsist(true).build(), PlayerDataGrant.class)
                        .getToken())
                .isZero();
        playing.gain("apple").save();
        first.awaitAllSaved();
        assertThat(playing.gone()).isFalse();
        assertThat(items(history().path("current"))).containsExactly("sword", "apple");

        other.report("Ann");
        assertThat(other.join("Ann").items()).containsExactly("sword", "apple");
    }

    @Test
    void neitherTheOwnersTokenNorItsSessionAloneGetsAnotherShardTheRecord() {
        DataShard owner = shard("a");
        DataShard other = shard("b");
        long token = owner.call(claim("one"), PlayerDataGrant.class).getToken();
        owner.call(save("one", token, 1, "sword").build(), PlayerDataReceipt.class);
        // Its custody knows nothing of this claim, and would give the record up when asked.
        CompletableFuture<Void> hang = owner.hang();

        assertThat(other.call(save("guess", token, 2, "dirt").setRelease(true).build(), PlayerDataReceipt.class)
                        .getFenced())
                .isTrue();
        assertThat(other.call(claim("one"), PlayerDataGrant.class)).isEqualTo(PlayerDataGrant.getDefaultInstance());
        assertThatThrownBy(() ->
                        other.call(save("guess", Long.MAX_VALUE, 1, "dirt").build(), PlayerDataReceipt.class))
                .as("a token after which no other could be given out")
                .hasMessageContaining("a save has a token");

        JsonNode history = history();
        hang.complete(null);
        assertThat(history.path("owner").asText()).isEqualTo("a");
        assertThat(items(history.path("current"))).containsExactly("sword");
        assertThat(history.path("versions").findValuesAsText("identifier")).doesNotContain("dirt");
    }

    @Test
    void aHungOwnerIsPassedOverAndItsLateSaveReachesOnlyTheHistory() {
        network.config(IMPATIENT);
        DataShard first = shard("a");
        Guest stuck = first.join("Ann").gain("saved").save();
        first.awaitAllSaved();
        stuck.gain("unsaved");
        CompletableFuture<Void> hang = first.hang();

        DataShard second = shard("b");
        second.join("Ann").gain("newer").save();
        second.awaitAllSaved();
        hang.complete(null);

        await().until(stuck::gone);
        first.awaitAllSaved();
        assertThat(items(history().path("current"))).containsExactly("saved", "newer");
        JsonNode late = history().path("versions").path(0);
        assertThat(late.path("reason").asText()).isEqualTo("late");
        assertThat(items(late)).containsExactly("saved", "unsaved");
    }

    @Test
    void aSaveMadeWithNoCoordinatorSurvivesACrashOfTheShard() {
        DataShard first = shard("a");
        Guest guest = first.join("Ann");
        network.stopCoordinator();
        guest.gain("sword").save();
        await().until(() -> journalled("a") == 1);
        first.close();

        network.restartCoordinator();
        Guest waiting = shard("b").login("Ann").spawn();
        shard("a");

        assertThat(waiting.awaitData().items()).containsExactly("sword");
        await().until(() -> journalled("a") == 0);
    }

    @Test
    void anOldJournalCannotOverwriteWhatHappenedWhileItsShardWasAway() {
        network.config(IMPATIENT);
        DataShard first = shard("a");
        first.join("Ann").gain("old");
        first.stop();
        DataShard second = shard("b");
        second.join("Ann").gain("new").quit();
        second.awaitAllSaved();

        assertThat(shard("a").join("Ann").items()).containsExactly("new");
        assertThat(history().path("versions").findValuesAsText("reason")).contains("late");
    }

    @Test
    void aCrashedOwnerThatIsBackLetsGoAtOnce() {
        DataShard first = shard("a");
        first.join("Ann").gain("sword").save();
        first.awaitAllSaved();
        first.close();
        shard("a");

        assertThat(shard("b").join("Ann").items()).containsExactly("sword");
    }

    @Test
    void withNoRoomOnDiskASaveWaitsInMemory() throws IOException {
        Files.writeString(folder.resolve("a"), "a file where the journal's folder should be");
        DataShard shard = shard("a");
        Guest guest = shard.join("Ann");
        network.stopCoordinator();
        guest.gain("sword").quit();
        await().until(() -> shard.warnings.toString().contains("only in memory"));

        network.restartCoordinator();
        assertThat(shard.join("Ann").items()).containsExactly("sword");
    }

    @Test
    void savesOutlastARedisThatComesBackEmpty() throws IOException {
        TestRedis redis = network.closeAfterTest(new TestRedis());
        network.on(redis);
        Guest guest = shard("a").join("Ann").gain("sword");
        redis.close();
        guest.quit();
        await().until(() -> journalled("a") == 1);
        redis.start();

        guest.shard().awaitAllSaved();
        assertThat(shard("b").join("Ann").items()).containsExactly("sword");
    }

    @Test
    void groupsKeepTheirOwnItemsAndShareMarks() {
        Marks marks = Marks.newBuilder().addTags("vip").putScores("wins", 3).build();
        DataShard main = shard("a");
        main.join("Ann").gain("sword").quit();
        shard("plain", "").join("Ann").withoutBelongings().mark(marks).quit();

        Guest creative = shard("b", "creative").join("Ann");
        assertThat(creative.items()).isEmpty();
        assertThat(creative.marks()).isEqualTo(marks);
        creative.gain("bedrock").quit();
        assertThat(main.join("Ann").items()).containsExactly("sword");
    }

    @Test
    void whatEachShardHadIsAddedOnceHoweverOftenItIsOffered() {
        DataShard first = shard("a");
        first.join("Ann", offer("from-a", "sword")).quit();
        shard("b").join("Ann", offer("from-b", "apple")).quit();

        assertThat(first.join("Ann", offer("from-a", "sword")).items()).containsExactly("sword", "apple");
    }

    @Test
    void restoresAnOnlineAndAnOfflinePlayerAndCanBeUndone() {
        DataShard shard = shard("a");
        shard.join("Ann").gain("sword").quit();
        Guest guest = shard.join("Ann").play(List::clear).gain("stick");

        JsonNode restored = network.json("player", "restore", "ann", "1");
        await().until(() -> guest.items().equals(List.of("sword")));
        assertThat(guest.gone()).isFalse();

        guest.quit();
        network.json("player", "restore", ANN, restored.path("replaced").asText());
        assertThat(shard.join("Ann").items()).containsExactly("stick");
        assertThat(network.cli("player", "history", "Ann").out()).contains("VERSION", "current", "replaced");
        assertThat(network.cli("player", "restore", "Ann", "99").err()).contains("has no version 99");
        assertThat(network.cli("player", "history", "Bob").err()).contains("no data is stored for a player named Bob");
    }

    @Test
    void theHistoryIsShortAndIdleVisitsAddNothingToIt() {
        DataShard shard = shard("a");
        for (int i = 1; i <= 6; i++) {
            shard.join("Ann").gain("item" + i).quit();
            shard.join("Ann").quit();
        }
        shard.awaitAllSaved();

        assertThat(history().path("versions").findValuesAsText("version")).containsExactly("6", "5", "4", "3");
    }

    @Test
    void aRecordOfANewerFormatIsRefusedAndLeftAsItIs() {
        DataShard shard = shard("a");
        String table = network.prefix() + ":table:player-data";
        String formatTwo = "\b\2";
        TestRedis.shared().query(redis -> redis.hset(table, ANN, formatTwo));

        assertThatThrownBy(() -> shard.call(claim("one"), PlayerDataGrant.class))
                .hasMessageContaining("has format 2, but this release reads format 1");
        assertThatThrownBy(() -> shard.call(save("one", 1, 1, "x").build(), PlayerDataReceipt.class))
                .hasMessageContaining("has format 2");
        assertThat(TestRedis.shared().<String>query(redis -> redis.hget(table, ANN)))
                .isEqualTo(formatTwo);
    }

    private DataShard shard(String name) {
        return shard(name, "main");
    }

    private DataShard shard(String name, String group) {
        return network.closeAfterTest(new DataShard(network, name, group, folder.resolve(name)));
    }

    private JsonNode history() {
        return network.json("player", "history", "Ann");
    }

    private long journalled(String shard) throws IOException {
        try (Stream<Path> files = Files.list(Files.createDirectories(folder.resolve(shard)))) {
            return files.filter(file -> file.toString().endsWith(".save")).count();
        }
    }

    private static List<String> items(JsonNode version) {
        return version.path("groups").path("main").findValuesAsText("identifier");
    }

    private static ClaimPlayerData claim(String session) {
        return ClaimPlayerData.newBuilder()
                .setPlayerId(ANN)
                .setPlayer("Ann")
                .setSession(session)
                .setGroup("main")
                .build();
    }

    private static SavePlayerData.Builder save(String session, long token, long sequence, String item) {
        return SavePlayerData.newBuilder()
                .setPlayerId(ANN)
                .setPlayer("Ann")
                .setSession(session)
                .setToken(token)
                .setSequence(sequence)
                .setGroup("main")
                .setBelongings(DataShard.belongings(List.of(item)));
    }

    private static PlayerDataOffer offer(String id, String item) {
        return PlayerDataOffer.newBuilder()
                .setId(id)
                .setGroup("main")
                .setBelongings(DataShard.belongings(List.of(item)))
                .build();
    }
}

package dev.atoll.testbed.recovery;

import static org.assertj.core.api.Assertions.assertThat;

import dev.atoll.testbed.Patience;
import dev.atoll.testbed.bot.Bot;
import dev.atoll.testbed.bot.BotProfile;
import dev.atoll.testbed.network.EndToEnd;
import dev.atoll.testbed.network.LocalNetwork;
import dev.atoll.testbed.network.ServerProcess;
import dev.atoll.testbed.network.Testbed;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

@EndToEnd
class RestartIT {
    private final Testbed testbed;
    private final LocalNetwork network;

    RestartIT(Testbed testbed) {
        this.testbed = testbed;
        this.network = testbed.network();
    }

    @Test
    void playGoesOnWithoutTheCoordinatorAndTheNextOneLearnsEverything() {
        String shard = testbed.firstShard();
        String world = testbed.createWorldOn(shard);
        Bot stays = testbed.joinOn(shard);
        Bot goes = testbed.joinOn(shard);
        testbed.exec("op " + stays.name());
        testbed.cli().json("player", "send", stays.name(), world);
        long epoch = testbed.cli().json("status").path("epoch").asLong();

        ServerProcess coordinator = testbed.holdDown("coordinator-1");

        goes.say("still here");
        stays.awaitChat("still here");
        ordinaryCommandsStillWork(stays, goes);
        goes.leave();
        Bot comes = testbed.connect(testbed.profile(), network.port()).awaitSpawn();

        coordinator.thaw();
        network.awaitWhole();

        assertThat(testbed.cli().json("status").path("epoch").asLong()).isGreaterThan(epoch);
        Patience.await("the players")
                .untilAsserted(() -> assertThat(network.players())
                        .extracting(row -> row.path("name").asText())
                        .containsExactly(stays.name(), comes.name()));
        testbed.awaitStanding(stays, shard, world);
        assertThat(stays.connections()).isEqualTo(1);
        assertThat(network.world(world).orElseThrow().path("managed").asBoolean())
                .isTrue();
        testbed.cli().json("player", "send", stays.name(), testbed.secondShard());
        testbed.awaitStanding(stays, testbed.secondShard(), "world");
        testbed.exec("tell @a back in touch");
        stays.awaitChat("back in touch");
        comes.awaitChat("back in touch");
    }

    @Test
    void aCrashedShardLeavesNoGhostsAndComesBackClean() {
        String shard = testbed.secondShard();
        String world = testbed.createWorldOn(shard);
        BotProfile profile = testbed.profile();
        Bot bot = testbed.joinOn(shard, profile);

        ServerProcess process = testbed.holdDown(shard);

        Patience.await("the shard's players to go")
                .until(() -> network.players().stream()
                        .noneMatch(row -> row.path("shard").asText().equals(shard)));
        assertThat(testbed.createWorld().path("shard").asText()).isEqualTo(testbed.firstShard());
        bot.leave();

        process.thaw();
        network.awaitWhole();

        Path folder = network.folderOf(shard).resolve("worlds").resolve(world);
        Patience.await("the leftover world to go")
                .until(() -> network.world(world).isEmpty() && !Files.exists(folder));
        testbed.awaitStanding(testbed.joinOn(shard, profile), shard, "world");
    }

    private static void ordinaryCommandsStillWork(Bot operator, Bot other) {
        operator.run("tell " + other.name() + " still \"here\"");
        other.awaitChat("still \"here\"");
        operator.run("give @a diamond");
        other.await(
                "hold the diamond",
                () -> other.inventory().stream()
                        .anyMatch(stack -> stack.name().equals("minecraft:diamond") && stack.count() == 1));
        operator.awaitChat("only this shard was searched");
    }
}

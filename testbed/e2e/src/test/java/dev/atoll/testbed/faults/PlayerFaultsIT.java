package dev.atoll.testbed.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.atoll.testbed.Patience;
import dev.atoll.testbed.bot.Bot;
import dev.atoll.testbed.bot.BotProfile;
import dev.atoll.testbed.network.CliResult;
import dev.atoll.testbed.network.NeedsProxy;
import dev.atoll.testbed.network.Thorough;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@Thorough
@ExtendWith(Faults.class)
class PlayerFaultsIT {
    @Test
    @NeedsProxy
    void aKilledProxyLeavesNoGhostsAndItsPlayersCanComeBack(Trial trial) {
        BotProfile profile = trial.profile();
        Bot before = trial.joinOn(trial.second, profile);
        trial.mayLoseEveryone();

        Stopwatch watch = new Stopwatch();
        trial.network.process("proxy-1").kill();
        before.leave();
        trial.awaitStatus("the proxy to go", status -> status.path("proxies").isEmpty());
        trial.network.awaitWhole();
        Bot after = trial.connect(profile, trial.network.port()).awaitSpawn();
        watch.record("Proxy killed, and restarted after 1 s", "A player has joined again");

        Patience.await("the ghosts to go")
                .until(() -> trial.shardOf(trial.anchor()).isEmpty());
        watch.record("Proxy killed, and restarted after 1 s", "Its other players are no longer listed");
        // Until the new login is reported, the player's own ghost is listed in its place. A command has it reported.
        after.run("leave");
        after.awaitChat("You are not in a queue or a match");
        Patience.await("the player's own ghost to go")
                .until(() -> trial.network.shards().stream()
                                .mapToInt(shard -> shard.path("players").asInt())
                                .sum()
                        == 1);
        trial.cli.json("player", "send", after.name(), trial.first);
        trial.cli.json("player", "send", after.name(), trial.second);
        trial.awaitOn(after, trial.second);
    }

    @Test
    @NeedsProxy
    void aLoginThatAProxyPluginCancelsLeavesNothingBehind(Trial trial) throws IOException {
        refuseAndAdmit(trial, "proxy-1");
    }

    @Test
    void aLoginThatAShardPluginCancelsLeavesNothingBehind(Trial trial) throws IOException {
        refuseAndAdmit(trial, trial.first, trial.second);
    }

    @Test
    @NeedsProxy
    void aTransferThatTheTargetCancelsLeavesThePlayerWhereTheyWere(Trial trial) throws IOException {
        Bot bot = trial.joinOn(trial.first);
        Path order = trial.sabotage(trial.second, "refuse-" + bot.name());

        Stopwatch watch = new Stopwatch();
        CliResult sent = trial.cli.run("player", "send", bot.name(), trial.second);
        watch.record("Transfer cancelled by the target", "The sender is told");

        assertThat(sent.exit()).isOne();
        assertThat(sent.err()).contains(Saboteurs.REFUSAL);
        assertThat(trial.shardOf(bot)).contains(trial.first);
        bot.say("I never left");
        trial.anchor().awaitChat("I never left");
        Files.delete(order);
        trial.cli.json("player", "send", bot.name(), trial.second);
        assertThat(bot.connections()).isOne();
    }

    @Test
    @NeedsProxy
    void aTransferWhoseTargetHangsFailsAndStaysFailed(Trial trial) throws IOException {
        Bot bot = trial.joinOn(trial.first);
        int dimensionChanges = bot.dimensionChanges();
        trial.mayLoseRover();
        Path order = trial.sabotage(trial.second, "hang-" + bot.name());

        Stopwatch watch = new Stopwatch();
        CliResult sent = trial.cli.run("player", "send", bot.name(), trial.second);
        watch.record("Target hangs during a transfer", "The sender is told");
        assertThat(sent.exit()).isOne();
        bot.awaitChat(trial.second);
        Files.delete(order);
        trial.network.awaitWhole();
        trial.awaitChurn();
        trial.awaitChurn();

        assertThat(trial.shardOf(bot)).contains(trial.first);
        assertThat(bot.dimensionChanges()).isEqualTo(dimensionChanges);
        trial.cli.json("player", "send", bot.name(), trial.second);
    }

    @Test
    void ofTwoLoginsTheLaterStays(Trial trial) {
        BotProfile profile = trial.profile();
        Bot earlier = trial.joinOn(trial.second, profile);

        // With no proxy this is another shard, which knows nothing of the earlier login.
        Stopwatch watch = new Stopwatch();
        Bot later = trial.connect(profile, trial.network.port()).awaitSpawn();
        assertThat(earlier.awaitDisconnect()).containsIgnoringCase("location");
        watch.record("Player logs in twice", "The earlier login has ended");

        Patience.await("the later login to be moved")
                .until(() -> trial.cli
                                .run("player", "send", later.name(), trial.first)
                                .exit()
                        == 0);
        trial.cli.json("player", "send", later.name(), trial.second);
        trial.awaitOn(later, trial.second);
    }

    @Test
    void aPlayerWhoQuitsInMidTransferCanComeBackAtOnce(Trial trial) {
        QuickFaults.quitInMidTransfer(trial);
    }

    private static void refuseAndAdmit(Trial trial, String... servers) throws IOException {
        BotProfile profile = trial.profile();
        for (String server : servers) {
            trial.sabotage(server, "refuse-" + profile.name());
        }

        Bot refused = trial.connect(profile, trial.network.port());
        assertThat(refused.awaitDisconnect()).contains(Saboteurs.REFUSAL);
        assertThat(trial.shardOf(refused)).isEmpty();

        for (String server : servers) {
            Files.delete(trial.network.folderOf(server).resolve("refuse-" + profile.name()));
        }
        trial.awaitOn(trial.joinOn(trial.second, profile), trial.second);
    }
}

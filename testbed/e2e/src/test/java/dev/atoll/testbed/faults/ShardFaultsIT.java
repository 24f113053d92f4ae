package dev.atoll.testbed.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.atoll.testbed.Patience;
import dev.atoll.testbed.bot.Bot;
import dev.atoll.testbed.network.CliResult;
import dev.atoll.testbed.network.FreePorts;
import dev.atoll.testbed.network.Thorough;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** With no proxy nothing can take a player off a shard that does not run, so the rescues are checked behind one. */
@Thorough
@ExtendWith(Faults.class)
class ShardFaultsIT {
    private static final String MOVED = "became unavailable, so you were moved to a lobby";

    @Test
    void aKilledShardsPlayersLandInALobbyAndItComesBackClean(Trial trial) throws IOException {
        Bot player = trial.joinMatch();
        trial.mayLoseRover();
        trial.expectErrors("Unable to connect to downstream");

        Stopwatch watch = new Stopwatch();
        Trial.Thaw thaw = trial.holdDown(trial.second);
        awaitRescue(trial, player, watch, "Shard killed");
        thaw.run();

        awaitReconciled(trial, player);
    }

    @Test
    void aShardWhoseGameThreadHangsIsEmptiedAndLaterReconciled(Trial trial) throws IOException {
        Bot player = trial.joinMatch();
        trial.mayLoseRover();

        Path hang = trial.sabotage(trial.second, "hang");
        Stopwatch watch = new Stopwatch();
        trial.awaitUnready(trial.second);
        watch.record("Game thread hung", "It gets no new players");
        assertThat(trial.network.shard(trial.second).orElseThrow().path("state").asText())
                .isEqualTo("unresponsive");
        assertThat(trial.cli
                        .run("player", "send", trial.anchor().name(), trial.second)
                        .err())
                .contains("is not responding");
        awaitRescue(trial, player, watch, "Game thread hung");
        awaitMatchLost(trial);
        Files.delete(hang);

        awaitReconciled(trial, player);
    }

    @Test
    void aShardThatIsCutOffIsEmptiedAndLaterReconciled(Trial trial, FaultNetwork faults) throws IOException {
        Bot player = trial.joinMatch();
        trial.afterwards(() -> faults.relays().forEach(Relay::unblock));

        faults.relays().forEach(relay -> relay.block(trial.second, true));
        Stopwatch watch = new Stopwatch();
        trial.awaitUnready(trial.second);
        watch.record("Shard cut off", "It gets no new players");
        awaitRescue(trial, player, watch, "Shard cut off");
        awaitMatchLost(trial);
        faults.relays().forEach(Relay::unblock);

        trial.network.awaitWhole();
        player.awaitChat("was lost");
        awaitReconciled(trial, player);
    }

    @Test
    void aShardThatPausesKeepsItsPlayersAndItsMatch(Trial trial) throws IOException {
        Bot player = trial.joinMatch();

        Path hang = trial.sabotage(trial.second, "hang");
        trial.awaitUnready(trial.second);
        Files.delete(hang);
        trial.network.awaitWhole();
        trial.awaitChurn();

        assertThat(trial.shardOf(player)).contains(trial.second);
        assertThat(trial.matches()).singleElement().asString().contains("running", player.name());
    }

    @Test
    void aShardThatStopsReadingHoldsNobodyUpAndIsResynchronised(Trial trial, FaultNetwork faults) {
        Bot behind = trial.joinOn(trial.second);
        trial.afterwards(() -> faults.relays().forEach(Relay::unblock));

        faults.relays().forEach(relay -> relay.block(trial.second, false));
        CompletableFuture<CliResult> stuck =
                CompletableFuture.supplyAsync(() -> trial.cli.run("exec", "tell " + behind.name() + " are you there"));
        trial.cli.json("exec", "tell " + trial.anchor().name() + " not held up");
        trial.anchor().awaitChat("not held up");
        assertThat(stuck.join().exit()).isOne();
        trial.awaitUnready(trial.second);

        Stopwatch watch = new Stopwatch();
        faults.relays().forEach(Relay::unblock);
        trial.network.awaitWhole();
        watch.record("Shard stops reading", "From when it reads again until it is ready");
        trial.awaitOn(behind, trial.second);
        trial.cli.json("exec", "tell " + behind.name() + " back in touch");
        behind.awaitChat("back in touch");
    }

    @Test
    void twoShardsUnderOneNameAreBothToldAndTheFirstStays(Trial trial, FaultNetwork faults) throws IOException {
        Path folder = faults.work().resolve("twin");
        Process twin = startTwin(trial, folder);
        trial.afterwards(() -> twin.destroyForcibly().onExit().join());

        Patience.await("the twin to be told")
                .until(() -> FaultNetwork.read(folder.resolve("output.log"))
                        .contains("another shard named " + trial.first + " is connected"));
        Patience.await("the first to be told")
                .until(() -> trial.log(trial.first).contains("Another server tried to join the network as"));

        trial.cli.json("exec", "tell @a still the first");
        trial.anchor().awaitChat("still the first");
    }

    private static void awaitRescue(Trial trial, Bot player, Stopwatch watch, String fault) {
        if (trial.proxied()) {
            player.awaitChat(MOVED);
            trial.awaitOn(player, trial.first);
            watch.record(fault, "Its players are in a lobby");
            player.awaitChat("was lost");
            assertThat(player.connections()).isOne();
            Bot newcomer = trial.connect(trial.profile(), trial.network.port());
            trial.awaitOn(newcomer, trial.first);
        }
    }

    private static void awaitMatchLost(Trial trial) {
        Patience.await("the match to be given up")
                .until(() -> trial.matches().stream()
                        .allMatch(match -> match.path("state").asText().equals("ended")));
    }

    private static void awaitReconciled(Trial trial, Bot player) {
        trial.network.awaitWhole();
        Patience.await("the lost match to go").until(() -> trial.matches().isEmpty());
        if (player.disconnectReason().isPresent() || trial.shardOf(player).isEmpty()) {
            assertThat(trial.proxied())
                    .as("a player is dropped only with no proxy")
                    .isFalse();
            player.reconnect(trial.network.port());
        }
        player.awaitChat("was lost");
        trial.cli.json("player", "send", player.name(), trial.second);
        trial.awaitOn(player, trial.second);
    }

    /** The first shard's command, in a copy of its folder with another port and no worlds. */
    private static Process startTwin(Trial trial, Path folder) throws IOException {
        Path original = trial.network.folderOf(trial.first);
        try (Stream<Path> files = Files.walk(original, 3)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path relative = original.relativize(file);
                if (relative.getNameCount() == 1 || relative.startsWith("plugins") || relative.startsWith("bin")) {
                    Files.createDirectories(folder.resolve(relative).getParent());
                    Files.copy(file, folder.resolve(relative));
                }
            }
        }
        Path properties = folder.resolve("server.properties");
        Files.writeString(
                properties,
                Files.readString(properties).replaceAll("(?m)^server-port=.*", "server-port=" + FreePorts.first()));
        ProcessHandle.Info running =
                trial.network.process(trial.first).running().orElseThrow().info();
        List<String> command = new ArrayList<>(List.of(running.command().orElseThrow()));
        command.addAll(List.of(running.arguments().orElseThrow()));
        Process twin = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("output.log").toFile())
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(twin::destroyForcibly));
        return twin;
    }
}

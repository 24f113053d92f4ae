package dev.atoll.testbed.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.atoll.testbed.Checkout;
import dev.atoll.testbed.Patience;
import dev.atoll.testbed.bot.Bot;
import dev.atoll.testbed.bot.BotProfile;
import dev.atoll.testbed.network.Engines;
import dev.atoll.testbed.network.LocalNetwork;
import dev.atoll.testbed.worlds.Arena;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Fills a network with one of everything that is stored, and keeps it for {@link UpgradeIT}. */
@EnabledIfSystemProperty(named = "atoll.record", matches = ".+", disabledReason = "records a new release")
class RecordReleaseIT {
    private static final ObjectMapper JSON = new ObjectMapper();

    @TempDir
    Path scratch;

    private LocalNetwork network;

    @Test
    void record() throws IOException {
        Path release = Files.createDirectories(UpgradeIT.RELEASES.resolve(System.getProperty("atoll.record")));
        assertThat(release.resolve("home.zip")).doesNotExist();
        network = new LocalNetwork(scratch.resolve("home"), new Engines(null, null, null));
        ObjectNode answers = JSON.createObjectNode();
        try {
            network.start(
                    line -> {},
                    "--shards",
                    "1",
                    "--shard-plugin",
                    UpgradeIT.PROBE.toString(),
                    "--addon",
                    Checkout.root().resolve("examples/addon").toString());
            Bot keeper = fill();
            keeper.run("api " + Answers.TYPED);
            answers.put(Answers.TYPED, keeper.awaitChat(Answers.TYPED + " -> Ok"));
            for (String command : Stream.concat(Answers.DURABLE.stream(), Answers.LIVE.stream())
                    .toList()) {
                answers.set(command, JSON.readTree(run((command + " --json").split(" "))));
            }
        } finally {
            network.close();
        }
        Files.writeString(release.resolve("answers.json"), answers.toPrettyString() + "\n");
        HomeArchive.write(network.home(), release.resolve("home.zip"));
    }

    private Bot fill() throws IOException {
        Path map = Files.write(scratch.resolve("kept.mcstructure"), new Arena("example:coral_bricks").bytes());
        run("template", "push", "kept", map.toString());
        Path game = Files.writeString(
                scratch.resolve("kept.yml"), "name: kept\nmaps: [kept]\nmax-players: 3\nwarm-pool: 0\n");
        run("game", "apply", game.toString());
        run("world", "create", "--name", "kept", "--template", "kept", "--lasting", "--key", "kept-key");
        run("ticking", "add", "shard-1/kept", "farm", "0", "0", "15", "15");
        Bot keeper = network.join(BotProfile.named("Keeper"));
        keeper.awaitFloor();
        run("exec", "give Keeper example:tide_lamp 5");
        run("exec", "give Keeper diamond_pickaxe");
        run("exec", "tag Keeper add veteran");
        run("exec", "scoreboard objectives add wins dummy");
        run("exec", "scoreboard players set Keeper wins 7");
        run("maintenance", "allow", "Keeper");
        keeper.run("api add kept 12");
        keeper.awaitChat("add kept 12 -> Ok");
        // Leaving puts a version in the player's history.
        keeper.close();
        Patience.await("the player to leave").until(() -> network.players().isEmpty());
        return network.join(BotProfile.named("Keeper"));
    }

    /** The packaged CLI, which is the one that is being released. */
    private String run(String... arguments) throws IOException {
        Process process = network.cli()
                .process(List.of(arguments))
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.onExit().join().exitValue())
                .as("%s: %s", List.of(arguments), output)
                .isZero();
        return output;
    }
}

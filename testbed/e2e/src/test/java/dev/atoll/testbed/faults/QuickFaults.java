package dev.atoll.testbed.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.atoll.testbed.Patience;
import dev.atoll.testbed.bot.Bot;
import dev.atoll.testbed.bot.BotProfile;
import dev.atoll.testbed.network.CliResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** The faults that restart nothing and need no saboteur, and so can strike any network. */
final class QuickFaults {
    private QuickFaults() {}

    static void corruptACachedTemplate(Trial trial) throws IOException {
        String template = trial.unique("map");
        String source = create(trial, "--generator", "flat", "--preset", "2;7,41;1;");
        trial.cli.json("template", "save", template, source);
        trial.afterwards(() -> trial.cli.json("template", "delete", template));
        Path cache = trial.network.folderOf(trial.second).resolve("plugins/Atoll/template-cache");
        List<Path> before = packagesIn(cache);
        create(trial, "--template", template);
        Path cached = packagesIn(cache).stream()
                .filter(file -> !before.contains(file))
                .findFirst()
                .orElseThrow();
        byte[] good = Files.readAllBytes(cached);
        byte[] bad = good.clone();
        Arrays.fill(bad, bad.length / 3, bad.length / 2, (byte) 7);
        Files.write(cached, bad);

        Stopwatch watch = new Stopwatch();
        String world = create(trial, "--template", template);
        watch.record("Cached template corrupt", "A world is made from it");

        assertThat(cached).hasBinaryContent(good);
        Bot visitor = trial.joinOn(trial.second);
        trial.cli.json("player", "send", visitor.name(), world);
        visitor.awaitFloor("minecraft:gold_block");
    }

    static void quitInMidTransfer(Trial trial) {
        BotProfile profile = trial.profile();
        Bot quitter = trial.joinOn(trial.first, profile);
        int progress = quitter.dimensionChanges() + quitter.connections();
        CompletableFuture<CliResult> transfer =
                CompletableFuture.supplyAsync(() -> trial.cli.run("player", "send", quitter.name(), trial.second));
        Patience.await("the transfer to begin")
                .pollInterval(Duration.ofMillis(5))
                .until(() -> quitter.dimensionChanges() + quitter.connections() > progress);

        quitter.leave();
        Stopwatch watch = new Stopwatch();
        Bot again = trial.connect(profile, trial.network.port()).awaitSpawn();
        transfer.join();
        Patience.await("the player to be moved again")
                .until(() -> trial.cli
                                .run("player", "send", again.name(), trial.second)
                                .exit()
                        == 0);
        watch.record("Player quits in mid-transfer", "They have joined again and been moved");

        trial.awaitOn(again, trial.second);
    }

    private static String create(Trial trial, String... options) {
        String world = trial.unique("copy-");
        trial.cli.json(Stream.concat(
                        Stream.of("world", "create", "--name", world, "--shard", trial.second), Stream.of(options))
                .toArray(String[]::new));
        trial.afterwards(() -> trial.cli.json("world", "delete", world));
        return world;
    }

    private static List<Path> packagesIn(Path cache) throws IOException {
        try (Stream<Path> files = Files.list(cache)) {
            return files.filter(file -> file.toString().endsWith(".zip")).toList();
        }
    }
}

package dev.atoll.testbed.bench.real;

import dev.atoll.common.maps.Content;
import dev.atoll.common.maps.LevelDat;
import dev.atoll.coordinator.local.files.Settings;
import dev.atoll.coordinator.local.process.Ports;
import dev.atoll.coordinator.local.supervisor.RakNetPing;
import dev.atoll.testbed.Patience;
import dev.atoll.testbed.bench.measure.Children;
import dev.atoll.testbed.bench.measure.Gauges;
import dev.atoll.testbed.bench.measure.Latencies;
import dev.atoll.testbed.bench.measure.Plan;
import dev.atoll.testbed.bot.Bot;
import dev.atoll.testbed.bot.BotProfile;
import dev.atoll.testbed.network.LocalNetwork;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * What a match costs when it is a process, as under CloudNet: a prepared server folder is copied and started. It has a
 * shard's engine, settings and JVM options, the arena as its only world, and no plugin.
 *
 * @param boots from the start of the copy until the server says that it is done
 * @param memory of one such server, with a player in the arena
 */
record ProcessPerMatch(Latencies boots, Gauges.Memory memory) {
    static ProcessPerMatch measure(Plan plan, LocalNetwork network, String like, Path arena) throws IOException {
        int port = new Ports().free();
        Path template = prepare(network, like, arena, plan.folder().resolve("process-template"), port);
        List<String> command = RealComparisons.gauges(network, like).commandLine().stream()
                .filter(word -> !word.startsWith("-Datoll.process="))
                .toList();
        Latencies boots = new Latencies();
        // The shards have just started from the same files, so the first of these is no colder than the rest.
        for (int left = plan.effort().times(1); ; left--) {
            try (Children children = new Children()) {
                Path folder = plan.folder().resolve("process-" + left);
                long start = System.nanoTime();
                Copies.tree(template, folder, file -> true);
                Process server = children.start(folder, command);
                Children.awaitLogged(folder, server, "Done (");
                boots.add(System.nanoTime() - start);
                if (left == 1) {
                    plan.run().say("A server has booted as a process of its own");
                    Patience.await("the server to answer")
                            .until(() -> RakNetPing.gameVersion(port).isPresent());
                    try (Bot bot = network.connect(BotProfile.named("Visitor").lightweight(), port)) {
                        bot.await("stand in the arena", () -> bot.isSpawned() && ArenaMap.holds(bot));
                        return new ProcessPerMatch(boots, new Gauges(server.pid()).memory());
                    }
                }
            }
        }
    }

    private static Path prepare(LocalNetwork network, String like, Path arena, Path template, int port)
            throws IOException {
        Copies.tree(
                network.folderOf(like),
                template,
                file -> file.getNameCount() == 1 || file.startsWith("plugins/bStats"));
        Copies.world(arena, template.resolve("worlds/world"));
        new Settings()
                .always("server-port", port)
                .always("level-name", "world")
                .writeLines(template.resolve("server.properties"), '=');
        if (Files.exists(template.resolve("nukkit-mot.yml"))) {
            new Settings().always("network-settings.use-waterdog", false).writeYaml(template.resolve("nukkit-mot.yml"));
        } else {
            new Settings().always("settings.waterdogpe", false).writeYaml(template.resolve("nukkit.yml"));
            // Without Atoll, PowerNukkitX has no void, and would spend its start on terrain.
            Path level = template.resolve("worlds/world/level.dat");
            LevelDat.read(Content.of(level)).withGenerator("flat").write(level);
        }
        return template;
    }
}

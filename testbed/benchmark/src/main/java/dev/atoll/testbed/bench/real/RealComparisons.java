package dev.atoll.testbed.bench.real;

import com.google.common.base.Suppliers;
import dev.atoll.coordinator.local.files.Settings;
import dev.atoll.testbed.Checkout;
import dev.atoll.testbed.bench.measure.Gauges;
import dev.atoll.testbed.bench.measure.Plan;
import dev.atoll.testbed.bench.report.Key;
import dev.atoll.testbed.network.Cli;
import dev.atoll.testbed.network.Engines;
import dev.atoll.testbed.network.LocalNetwork;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Runs the comparisons on real servers that a plan wants, on one network. Its first shard is the only lobby. */
public final class RealComparisons {
    private static final String HOME = "network";
    private static final String LOBBY = "shard-1";
    private static final String OTHER = "shard-2";

    private RealComparisons() {}

    /** A run that was killed outright leaves its network behind. */
    public static void stopLeftovers(Path folder) {
        new Cli(Map.of("ATOLL_HOME", folder.resolve(HOME).toString()))
                .run("down")
                .orThrow();
    }

    public static void measure(Plan plan, Engines engines) {
        if (!plan.wantsAny(Key.WARM_START, Key.COLD_START, Key.MATCH_MEMORY, Key.TICK_STALL, Key.TICK_SHARE)) {
            return;
        }
        plan.run().attempt("the comparisons on real servers", () -> {
            try (LocalNetwork network = new LocalNetwork(plan.folder().resolve(HOME), engines)) {
                Runtime.getRuntime().addShutdownHook(new Thread(network::close));
                start(plan, network);
                compare(plan, network);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    static Gauges gauges(LocalNetwork network, String shard) {
        return new Gauges(network.process(shard).running().orElseThrow().pid());
    }

    private static void start(Plan plan, LocalNetwork network) throws IOException {
        for (String shard : List.of(LOBBY, OTHER)) {
            Path folder = network.folderOf(shard);
            new Settings()
                    .always("lobby", shard.equals(LOBBY))
                    .always("labels.name", shard)
                    .writeYaml(folder.resolve("plugins/Atoll/config.yml"));
            new Settings().always("max-players", 200).writeLines(folder.resolve("server.properties"), '=');
        }
        plan.run().say("Starting a network");
        network.start(
                line -> {},
                "--shards",
                "2",
                "--shard-plugin",
                Checkout.root()
                        .resolve("testbed/stopwatch/target/atoll-stopwatch.jar")
                        .toString());
        plan.run().describe("servers", network.describe());
        plan.run().say("Running " + network.describe());
    }

    private static void compare(Plan plan, LocalNetwork network) throws IOException {
        Stopwatch lobby = new Stopwatch(network, LOBBY);
        // The lobby's chunks then replace an arena's in a client, so that an old floor is never taken for a new one.
        lobby.tell("lobby " + ArenaMap.MIDDLE + " " + ArenaMap.MIDDLE);
        Path arena = lobby.folder().resolve("arena");
        try (Arenas arenas = new Arenas(network, LOBBY, arena)) {
            plan.run().say("The arena is stored");
            Supplier<ProcessPerMatch> process = Suppliers.memoize(() -> {
                try {
                    return ProcessPerMatch.measure(plan, network, LOBBY, arena);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
            try (Crowd crowd = new Crowd(plan, arenas, lobby)) {
                plan.measure(Key.MATCH_MEMORY, () -> crowd.memory(process.get()));
                plan.measure(Key.TICK_SHARE, crowd::tickShare);
            }
            WorldMaking making = new WorldMaking(plan, arenas, lobby);
            plan.measure(Key.TICK_STALL, making::tickStall);
            plan.measure(Key.COLD_START, () -> making.coldStart(process.get()));
            plan.measure(Key.WARM_START, () -> {
                try (Playing playing = new Playing(plan, lobby)) {
                    return playing.warmStart(process.get(), new Stopwatch(network, OTHER));
                }
            });
        }
    }
}

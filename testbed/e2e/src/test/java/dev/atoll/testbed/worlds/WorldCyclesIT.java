package dev.atoll.testbed.worlds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.atoll.common.loop.Futures;
import dev.atoll.testbed.Patience;
import dev.atoll.testbed.bot.Bot;
import dev.atoll.testbed.network.EndToEnd;
import dev.atoll.testbed.network.Testbed;
import dev.atoll.testbed.network.Thorough;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EndToEnd
@Thorough
class WorldCyclesIT {
    private static final int BOTS = 10;
    /** Fewer in the default build, which has a time limit. A leak of one a world shows in either. */
    private static final int CYCLES = Integer.getInteger("atoll.cycles", 500);
    /** The engines' pools grow and shrink by themselves. A leak of one a world is far beyond this. */
    private static final int POOL_SLACK = 8;
    /** A worker thread lets go of a released level only as it stores later ones, so a few dozen come and go. */
    private static final int LEVEL_SLACK = 32;
    /** A level that was visited and is not let go of takes over 100 KiB. */
    private static final long HEAP_SLACK = 8 << 20;

    private final Testbed testbed;
    private final Visits visits;

    WorldCyclesIT(Testbed testbed) {
        this.testbed = testbed;
        this.visits = new Visits(testbed);
    }

    /** What a world is made from, and what a visitor then stands on. */
    private record Kind(String floor, List<String> options) {}

    @Test
    @EnabledOnOs(value = OS.LINUX, disabledReason = "open files are counted in /proc")
    void visitedWorldsLeaveNothingBehind(@TempDir Path folder) throws IOException {
        String structure =
                new Arena("minecraft:gold_block").chest(3, 3, 4, "Loot").push(testbed, folder);
        String copied = testbed.unique("saved");
        String original = visits.create();
        testbed.cli().json("template", "save", copied, original);
        testbed.afterwards(() -> testbed.cli().json("template", "delete", copied));
        Kind pasted = new Kind("minecraft:gold_block", List.of("--template", structure));
        Kind copy = new Kind("minecraft:stone", List.of("--template", copied));
        Kind flat = new Kind("minecraft:diamond_block", List.of("--generator", "flat", "--preset", "2;57;1;"));
        List<Kind> kinds = List.of(pasted, copy, pasted, copy, flat);
        List<Bot> bots = Stream.generate(() -> testbed.joinOn(testbed.firstShard()))
                .limit(BOTS)
                .toList();
        ProcessHandle shard =
                testbed.network().process(testbed.firstShard()).running().orElseThrow();
        // The first worlds of each kind load classes, and fill the engine's tables and pools.
        cycle(bots, List.of(pasted, copy, flat), 3);
        List<String> folders = visits.folders();
        Footprint before = Footprint.of(shard);

        cycle(bots, kinds, CYCLES / BOTS);

        assertThat(visits.folders()).isEqualTo(folders);
        Patience.await("the shard to be back at " + before).untilAsserted(() -> {
            Footprint after = Footprint.of(shard);
            System.out.println(CYCLES + " cycles: from " + before + " to " + after);
            assertThat(after.threads()).isLessThanOrEqualTo(before.threads() + POOL_SLACK);
            assertThat(after.openFiles()).isLessThanOrEqualTo(before.openFiles() + POOL_SLACK);
            assertThat(after.levels()).isLessThanOrEqualTo(before.levels() + LEVEL_SLACK);
            assertThat(after.heapBytes()).isLessThanOrEqualTo(before.heapBytes() + HEAP_SLACK);
        });
    }

    private void cycle(List<Bot> bots, List<Kind> kinds, int each) {
        ExecutorService visitors = Executors.newFixedThreadPool(bots.size());
        try {
            Futures.all(bots.stream()
                            .map(bot -> CompletableFuture.runAsync(() -> tour(bot, kinds, each), visitors))
                            .toList())
                    .join();
        } finally {
            visitors.shutdownNow();
        }
    }

    /** Each world is deleted once the bot is in the next, and the last with the bot still in it. */
    private void tour(Bot bot, List<Kind> kinds, int worlds) {
        for (int i = 0; i < worlds; i++) {
            Kind kind = kinds.get(i % kinds.size());
            String world = bot.name() + "-" + i;
            List<String> create = new ArrayList<>(List.of("world", "create", "--name", world));
            create.addAll(List.of("--shard", testbed.firstShard()));
            create.addAll(kind.options());
            testbed.cli().json(create.toArray(String[]::new));
            visits.send(bot, world, kind.floor());
            if (i > 0) {
                testbed.cli().json("world", "delete", bot.name() + "-" + (i - 1));
            }
        }
        testbed.cli().json("world", "delete", bot.name() + "-" + (worlds - 1));
        testbed.awaitStanding(bot, testbed.firstShard(), "world");
    }
}

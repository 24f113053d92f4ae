package dev.atoll.coordinator.playerdata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.atoll.coordinator.playerdata.DataShard.Guest;
import dev.atoll.coordinator.testing.TestNetwork;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.LongStream;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Players make items, put them in a chest and move about, while shards and the coordinator restart under them. The seed
 * fixes the steps; how the messages interleave is up to the threads. {@code -Datoll.schedules=N} runs more seeds.
 */
class RandomSchedulesTest {
    private static final List<String> PLAYERS = List.of("Ann", "Bob", "Cy");
    private static final int SHARDS = 3;
    private static final int STEPS = 300;

    @RegisterExtension
    final TestNetwork network = new TestNetwork().config("player-data: {takeover-after: 10m}");

    @TempDir
    Path folder;

    private final List<DataShard> shards = new ArrayList<>();
    private final Map<String, List<Guest>> stays = new HashMap<>();
    private final List<String> made = new CopyOnWriteArrayList<>();
    private final List<String> chest = new CopyOnWriteArrayList<>();

    static LongStream seeds() {
        return LongStream.rangeClosed(1, Long.getLong("atoll.schedules", 2));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyItemEndsUpInExactlyOnePlace(long seed) {
        Random random = new Random(seed);
        for (int i = 0; i < SHARDS; i++) {
            shards.add(start("shard-" + i));
        }
        for (int step = 0; step < STEPS; step++) {
            String player = PLAYERS.get(random.nextInt(PLAYERS.size()));
            int shard = random.nextInt(SHARDS);
            if (step == STEPS / 2) {
                network.restartCoordinator();
            }
            step(random.nextInt(100), player, shard, "item-" + step);
        }

        List<String> found = new ArrayList<>(chest);
        for (String player : PLAYERS) {
            staysOf(player).forEach(Guest::quit);
            found.addAll(shards.get(0).join(player).items());
        }
        assertThat(made).hasSizeGreaterThan(STEPS / 10);
        assertThat(found).containsExactlyInAnyOrderElementsOf(made);
        shards.forEach(shard -> assertThat(shard.warnings).noneMatch(warning -> warning.startsWith("ERROR")));
    }

    private void step(int roll, String player, int index, String item) {
        List<Guest> current = staysOf(player);
        DataShard shard = shards.get(index);
        if (roll < 25) {
            if (roll < 15) {
                awaitData(shard, player);
            }
            // With a double login, whichever has the data plays.
            current.forEach(guest -> guest.play(items -> {
                items.add(item + "@" + guest.shard().name);
                made.add(item + "@" + guest.shard().name);
            }));
        } else if (roll < 35) {
            current.forEach(guest -> guest.play(items -> {
                if (!items.isEmpty()) {
                    chest.add(items.remove(0));
                }
            }));
        } else if (roll < 45) {
            current.forEach(Guest::save);
        } else if (roll < 55) {
            // Behind a proxy.
            Guest next = login(shard, player);
            List.copyOf(current).stream().filter(guest -> guest != next).forEach(Guest::quit);
            next.spawn();
        } else if (roll < 63) {
            // With no proxy, or an instant reconnect.
            current.forEach(Guest::quit);
            login(shard, player).spawn();
        } else if (roll < 69) {
            login(shard, player).spawn();
        } else if (roll < 73) {
            // A transfer that fails.
            login(shard, player).quit();
        } else if (roll < 75) {
            shard.stop();
            shards.set(index, start(shard.name));
        } else {
            awaitData(shard, player);
        }
    }

    private void awaitData(DataShard shard, String player) {
        List<Guest> current = staysOf(player);
        if (current.isEmpty()) {
            login(shard, player).spawn();
        }
        await().pollInterval(Duration.ofMillis(5))
                .until(() -> current.stream().anyMatch(Guest::hasData)
                        || current.stream().allMatch(Guest::gone));
    }

    private Guest login(DataShard shard, String player) {
        Guest guest = shard.login(player);
        stays.get(player).add(guest);
        return guest;
    }

    private List<Guest> staysOf(String player) {
        List<Guest> current = stays.computeIfAbsent(player, name -> new ArrayList<>());
        current.removeIf(Guest::gone);
        return current;
    }

    private DataShard start(String name) {
        return network.closeAfterTest(new DataShard(network, name, "main", folder.resolve(name)));
    }
}

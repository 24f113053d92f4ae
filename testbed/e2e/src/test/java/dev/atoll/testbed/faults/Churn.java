package dev.atoll.testbed.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.atoll.testbed.Patience;
import dev.atoll.testbed.bot.Bot;
import dev.atoll.testbed.network.CliResult;
import dev.atoll.testbed.network.LocalNetwork;
import java.io.File;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** Makes and deletes worlds, sends a bot through them, and holds the network to what it has acknowledged. */
final class Churn {
    private static final String PREFIX = "churn-";
    private static final int KEPT = 3;
    private static final AtomicInteger NUMBERS = new AtomicInteger();

    private record Promise(String shard, boolean lasting) {}

    private final LocalNetwork network;
    private final Bot rover;
    /** By name, oldest first: the worlds that were acknowledged and that nobody has asked to delete. */
    private final Map<String, Promise> promised = new LinkedHashMap<>();

    private final List<String> condemned = new ArrayList<>();
    private final Set<String> crashed = ConcurrentHashMap.newKeySet();
    private final AtomicInteger made = new AtomicInteger();
    private int number = NUMBERS.incrementAndGet();

    Churn(LocalNetwork network, Bot rover) {
        this.network = network;
        this.rover = rover;
    }

    int made() {
        return made.get();
    }

    /** The shard is about to lose its worlds, but for the lasting ones. */
    void excuse(String shard) {
        crashed.add(shard);
    }

    /** Any request may fail. A creation is repeated under the same key until it succeeds. */
    void step() {
        create();
        if (promised.size() > KEPT) {
            String oldest = promised.keySet().iterator().next();
            promised.remove(oldest);
            condemned.add(oldest);
        }
        condemned.removeIf(world -> {
            CliResult deletion = network.cli().run("world", "delete", world);
            return deletion.exit() == 0 || deletion.err().contains("no world named");
        });
        check();
    }

    /** Once the network is whole: records and folders agree, and deleting the worlds leaves nothing. */
    void settle() {
        Patience.await("the worlds to be in order").untilAsserted(() -> {
            assertThat(listed().stream()
                            .map(row -> row.path("shard").asText() + "/"
                                    + row.path("name").asText() + " "
                                    + row.path("state").asText()))
                    .containsExactlyInAnyOrderElementsOf(
                            folders().stream().map(folder -> folder + " ready").toList());
        });
        check();
        listed().forEach(row ->
                network.cli().json("world", "delete", row.path("name").asText()));
        assertThat(folders()).isEmpty();
    }

    private void create() {
        String name = PREFIX + number;
        boolean lasting = number % 2 == 0;
        CliResult creation = lasting
                ? network.cli().runJson("world", "create", "--name", name, "--key", name, "--lasting")
                : network.cli().runJson("world", "create", "--name", name, "--key", name);
        if (creation.exit() == 0) {
            promised.put(name, new Promise(creation.json().path("shard").asText(), lasting));
            made.incrementAndGet();
            number = NUMBERS.incrementAndGet();
            network.cli().run("player", "send", rover.name(), name);
        } else {
            assertThat(creation.err()).as("a repeated request").doesNotContain("already exists");
        }
    }

    private void check() {
        CliResult worlds = network.cli().runJson("world", "list");
        List<String> folders = folders();
        promised.forEach((name, promise) -> {
            if (promise.lasting() || !crashed.contains(promise.shard())) {
                assertThat(folders).as("the acknowledged worlds' folders").contains(promise.shard() + "/" + name);
                if (worlds.exit() == 0) {
                    assertThat(worlds.json().valueStream().filter(row -> isRecordOf(name, row)))
                            .as("the record of %s", name)
                            .extracting(row -> row.path("shard").asText())
                            .containsExactly(promise.shard());
                }
            }
        });
        CliResult players = network.cli().runJson("player", "list");
        if (players.exit() == 0) {
            assertThat(players.json().valueStream().map(row -> row.path("name").asText()))
                    .doesNotHaveDuplicates();
        }
    }

    private static boolean isRecordOf(String name, JsonNode row) {
        return row.path("name").asText().equals(name) && row.path("managed").asBoolean();
    }

    private List<JsonNode> listed() {
        return network.worlds().stream()
                .filter(row -> row.path("name").asText().startsWith(PREFIX))
                .toList();
    }

    /** Each as "shard/world". */
    private List<String> folders() {
        return network.shardNames().stream()
                .flatMap(shard -> Stream.of(network.folderOf(shard)
                                .resolve("worlds")
                                .toFile()
                                .listFiles())
                        .map(File::getName)
                        .filter(folder -> folder.startsWith(PREFIX))
                        .map(folder -> shard + "/" + folder))
                .toList();
    }
}

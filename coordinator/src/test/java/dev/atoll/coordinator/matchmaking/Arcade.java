package dev.atoll.coordinator.matchmaking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.atoll.coordinator.testing.SimulatedShard;
import dev.atoll.coordinator.testing.TestNetwork;
import dev.atoll.v1.PlayerState;
import dev.atoll.v1.ShardDelta;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** What the tests of games have in common: an operator's and the players' ways to act, and to see what came of it. */
abstract class Arcade {
    @RegisterExtension
    final TestNetwork network = new TestNetwork();

    @TempDir
    Path folder;

    private final List<SimulatedShard> shards = new ArrayList<>();
    private final List<SimulatedShard> stopped = new ArrayList<>();

    SimulatedShard shard(String name, Consumer<SimulatedShard> setUp) {
        SimulatedShard shard = network.shard(name, setUp);
        shards.add(shard);
        return shard;
    }

    /** A lobby that hosts no worlds, with these players on it. */
    SimulatedShard lobby(String name, String... players) {
        SimulatedShard lobby = shard(name, shard -> shard.profile().setHostsWorlds(false));
        Stream.of(players).forEach(lobby::join);
        return lobby;
    }

    /** A shard that hosts worlds and is no lobby. */
    SimulatedShard host(String name) {
        return shard(name, shard -> shard.profile().setLobby(false));
    }

    void stop(SimulatedShard shard) {
        shards.remove(shard);
        stopped.add(shard);
        shard.close();
        await().until(() -> rows("shard", "list").stream()
                .noneMatch(row -> row.get("name").asText().equals(shard.name())
                        && row.get("port").asInt() != 0));
    }

    /** Has the coordinator cut the shard's link, as it does after a gap in the deltas, and waits for the next one. */
    void dropLink(SimulatedShard shard) {
        var before = shard.onLoop(() -> {
            shard.link().coordinator().notice(ShardDelta.getDefaultInstance());
            return shard.link().channel();
        });
        await().until(() -> shard.onLoop(() ->
                shard.link().channel().isPresent() && !shard.link().channel().equals(before)));
    }

    String file(String name, String text) {
        try {
            return Files.writeString(folder.resolve(name), text).toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Applies a game, given as the keys of a YAML flow mapping. */
    void game(String name, String keys) {
        network.json("game", "apply", file(name + ".yml", "{name: " + name + ", " + keys + "}"));
    }

    void type(String player, String line) {
        shardOf(player).orElseThrow().type(player, line);
    }

    void play(String game, String... players) {
        Stream.of(players).forEach(player -> type(player, "play " + game));
    }

    void party(String leader, String... members) {
        for (String member : members) {
            type(leader, "party invite " + member);
            type(member, "party accept");
        }
    }

    /** Defines {@code duel}, for exactly these players, and returns the name of its match once that runs. */
    String duel(String keys, String... players) {
        game("duel", "countdown: 0, min-players: %d, max-players: %<d, %s".formatted(players.length, keys));
        play("duel", players);
        return awaitRunning(players).get("name").asText();
    }

    /** The running match of exactly these players. */
    JsonNode awaitRunning(String... players) {
        List<String> wanted = Stream.of(players).sorted().toList();
        return await("a match of " + wanted)
                .until(
                        () -> rows("match", "list").stream()
                                .filter(match -> match.get("state").asText().equals("running"))
                                .filter(match -> texts(match.get("players")).stream()
                                        .sorted()
                                        .toList()
                                        .equals(wanted))
                                .findFirst(),
                        Optional::isPresent)
                .orElseThrow();
    }

    void awaitNothingLeft() {
        await().untilAsserted(() -> {
            assertThat(rows("match", "list")).isEmpty();
            assertThat(gameWorlds()).isEmpty();
            shards.forEach(shard -> assertThat(shard.worldNames()).containsExactly("world"));
        });
    }

    /** {@code place} is {@code shard/world}. */
    void awaitAt(String place, String... players) {
        await().untilAsserted(
                        () -> assertThat(Stream.of(players).map(this::placeOf)).containsOnly(place));
    }

    void awaitRead(String player, String text) {
        await().untilAsserted(() -> assertThat(read(player)).anyMatch(line -> line.contains(text), text));
    }

    /** Everything that the player has been shown, on any shard, without colours. */
    List<String> read(String player) {
        return Stream.concat(stopped.stream(), shards.stream())
                .flatMap(shard -> shard.textsFor(player).stream())
                .map(text -> text.replaceAll("§.", ""))
                .toList();
    }

    /** Where the coordinator has the player. */
    String placeOf(String player) {
        return rows("player", "list").stream()
                .filter(row -> row.get("name").asText().equals(player))
                .map(row -> row.get("shard").asText() + "/" + row.get("world").asText())
                .findFirst()
                .orElse("nowhere");
    }

    PlayerState state(String player) {
        return shardOf(player).flatMap(shard -> shard.player(player)).orElseThrow();
    }

    /** The parties in all queues, first to last, as in {@code Alice+Bob}. */
    List<String> queued() {
        return rows("match", "queues").stream()
                .flatMap(queue -> queue.get("parties").valueStream())
                .map(party -> String.join("+", texts(party)))
                .toList();
    }

    /** The worlds of every game, as {@code shard/world}. */
    List<String> gameWorlds() {
        return rows("world", "list").stream()
                .filter(world -> !world.get("game").isNull())
                .map(world ->
                        world.get("shard").asText() + "/" + world.get("name").asText())
                .toList();
    }

    /** Waits until the game has this many warm worlds and no others, and returns them. */
    List<String> awaitWarm(String game, int count) {
        return await(count + " warm worlds")
                .until(
                        () -> gameWorlds().stream()
                                .filter(world -> world.contains("/" + game + "-"))
                                .toList(),
                        worlds -> worlds.size() == count
                                && status(game).get("warm").asInt() == count);
    }

    JsonNode status(String game) {
        return rows("game", "list").stream()
                .filter(row -> row.get("name").asText().equals(game))
                .findFirst()
                .orElseThrow();
    }

    /** Returns once the coordinator's timers have all had a turn: a new pool has filled and emptied again. */
    void awaitSweeps() {
        game("probe", "warm-pool: 1");
        awaitWarm("probe", 1);
        network.json("game", "delete", "probe");
        await().until(() -> gameWorlds().stream().noneMatch(world -> world.contains("/probe-")));
    }

    List<JsonNode> rows(String... command) {
        return network.json(command).valueStream().toList();
    }

    static List<String> texts(JsonNode array) {
        return array.valueStream().map(JsonNode::asText).toList();
    }

    private Optional<SimulatedShard> shardOf(String player) {
        return shards.stream().filter(shard -> shard.player(player).isPresent()).findFirst();
    }
}

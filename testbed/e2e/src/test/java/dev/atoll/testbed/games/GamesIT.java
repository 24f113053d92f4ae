package dev.atoll.testbed.games;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.atoll.testbed.Patience;
import dev.atoll.testbed.bot.Block;
import dev.atoll.testbed.bot.Bot;
import dev.atoll.testbed.bot.Message.Place;
import dev.atoll.testbed.network.EndToEnd;
import dev.atoll.testbed.network.Testbed;
import dev.atoll.testbed.worlds.Arena;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@EndToEnd
class GamesIT {
    private static final List<String> BLOCKS =
            List.of("minecraft:gold_block", "minecraft:iron_block", "minecraft:diamond_block");

    /** Where a structure's lowest layer is pasted. */
    private static final int FLOOR = 64;

    private final Testbed testbed;
    private final String game;

    @TempDir
    Path folder;

    GamesIT(Testbed testbed) {
        this.testbed = testbed;
        this.game = testbed.unique("game");
    }

    @Test
    void playersFromTwoShardsMeetInTheTemplatesArenaAreWatchedAndAllComeBack() throws IOException {
        Arena arena = new Arena(BLOCKS.get(0));
        for (int i = 0; i < Arena.SIDE * Arena.SIDE; i++) {
            arena.block(0, i / Arena.SIDE, 0, i % Arena.SIDE, floorAt(i / Arena.SIDE, i % Arena.SIDE), Map.of());
        }
        apply(
                "maps: [" + arena.push(testbed, folder) + "]",
                "spawns: [[3, 65, 4], {x: 17, y: 65, z: 18, yaw: 90}]",
                "game-mode: adventure",
                "max-players: 2",
                "full-countdown: 2s",
                "warm-pool: 1");
        Bot first = testbed.joinOn(testbed.firstShard());
        Bot second = testbed.joinOn(testbed.secondShard());
        String lobbyMode = first.gameMode();
        assertThat(lobbyMode).isNotEqualTo("adventure");

        first.run("play " + game);
        awaitActionBar(first, "place 1 in the queue, 1/2 players");
        second.run("play " + game);
        awaitActionBar(second, "starts in");
        JsonNode match = awaitMatchOf(first, second);

        assertThat(first.position().distanceTo(3.5, 65, 4.5)).isLessThan(0.1);
        assertThat(second.position().distanceTo(17.5, 65, 18.5)).isLessThan(0.1);
        assertThat(second.position().yaw()).isEqualTo(90);
        for (Bot bot : List.of(first, second)) {
            awaitMode(bot, "adventure");
            awaitArenaBlocks(bot);
        }

        Bot watcher = testbed.joinOn(otherThan(shardOf(match)));
        watcher.run("spectate " + second.name());
        testbed.awaitStanding(watcher, shardOf(match), nameOf(match));
        awaitMode(watcher, "spectator");
        assertThat(watcher.position().distanceTo(17.5, 65, 18.5)).isLessThan(0.5);
        assertThat(names(awaitMatchOf(first, second).path("spectators"))).containsExactly(watcher.name());
        kill(second);

        testbed.cli().json("match", "end", nameOf(match));

        second.respawn();
        for (Bot bot : List.of(first, second, watcher)) {
            bot.awaitChat("match is over");
            awaitInLobby(bot);
            awaitMode(bot, lobbyMode);
        }
        assertThat(matches()).isEmpty();
        assertThat(testbed.network().world(nameOf(match))).isEmpty();
        assertThat(testbed.network().folderOf(shardOf(match)).resolve("worlds")).isDirectory();
        assertThat(testbed.network().folderOf(shardOf(match)).resolve("worlds").resolve(nameOf(match)))
                .doesNotExist();
    }

    @Test
    void aPartyIsNeverSplitAndItsMatchGoesOnceBothHaveLeft() throws IOException {
        apply("max-players: 2", "countdown: 0", "game-mode: adventure", "idle-timeout: 0");
        Bot single = testbed.joinOn(testbed.firstShard());
        Bot leader = testbed.joinOn(testbed.firstShard());
        Bot member = testbed.joinOn(testbed.secondShard());
        String lobbyMode = member.gameMode();
        leader.run("party invite " + member.name());
        member.awaitChat("invited you to a party");
        member.run("party accept");
        leader.awaitChat(member.name() + " joined the party");
        single.run("play " + game);
        single.awaitChat("You are in the queue");

        leader.run("play " + game);

        awaitMatchOf(leader, member);
        assertThat(testbed.cli().json("match", "queues").findValues("parties"))
                .singleElement()
                .hasToString("[[\"" + single.name() + "\"]]");

        leader.run("leave");
        leader.awaitChat("You left the " + game + " match");
        kill(member);
        member.respawn();
        member.awaitChat("You left the " + game + " match");
        for (Bot bot : List.of(leader, member)) {
            awaitInLobby(bot);
            awaitMode(bot, lobbyMode);
        }
        Patience.await("the idle match to go").until(() -> matches().isEmpty() && worlds().isEmpty());
    }

    @Test
    void aDrainingShardLosesItsLobbyAndWarmWorldsAtOnceAndItsPlayerAfterTheMatch() throws IOException {
        apply("max-players: 1", "countdown: 0", "warm-pool: 2", "placement: pack");
        Bot player = testbed.join();
        player.run("play " + game);
        JsonNode match = awaitMatchOf(player);
        String draining = shardOf(match);
        String other = otherThan(draining);
        Bot idler = testbed.joinOn(draining);
        testbed.afterwards(() -> testbed.cli().json("shard", "undrain", draining));

        testbed.cli().json("shard", "drain", draining);

        testbed.awaitStanding(idler, other, "world");
        idler.awaitChat("Your lobby is closing");
        Patience.await("the pool to move")
                .untilAsserted(() -> assertThat(worlds().stream().map(GamesIT::shardOf))
                        .containsExactlyInAnyOrder(draining, other, other));
        assertThat(nameOf(awaitMatchOf(player))).isEqualTo(nameOf(match));

        player.run("hub");
        testbed.awaitStanding(player, other, "world");
        player.awaitChat("You left the " + game + " match");
        testbed.cli().json("match", "end", nameOf(match));
        assertThat(testbed.cli()
                        .json("shard", "drain", draining, "--wait")
                        .path("players")
                        .asInt())
                .isZero();
    }

    private void apply(String... keys) throws IOException {
        Path file = Files.writeString(folder.resolve("game.yml"), "name: " + game + "\n" + String.join("\n", keys));
        testbed.cli().json("game", "apply", file.toString());
        testbed.afterwards(() -> {
            testbed.cli().json("game", "delete", game);
            matches().forEach(match -> testbed.cli().run("match", "end", nameOf(match)));
            Patience.await("the game's worlds to go").until(() -> worlds().isEmpty());
        });
    }

    /** The running match of exactly these bots, once each stands in its world. */
    private JsonNode awaitMatchOf(Bot... bots) {
        List<String> wanted = Stream.of(bots).map(Bot::name).toList();
        JsonNode match = Patience.await("a match of " + wanted)
                .until(
                        () -> matches().stream()
                                .filter(row -> row.path("state").asText().equals("running"))
                                .filter(row -> names(row.path("players")).equals(wanted))
                                .findFirst(),
                        Optional::isPresent)
                .orElseThrow();
        Stream.of(bots).forEach(bot -> testbed.awaitStanding(bot, shardOf(match), nameOf(match)));
        return match;
    }

    /** Not on a block: PowerNukkitX respawns a player in the air, and bots do not fall. */
    private void awaitInLobby(Bot bot) {
        bot.await(
                "be in a lobby",
                () -> testbed.network()
                        .player(bot.name())
                        .filter(row -> row.path("world").asText().equals("world")
                                && row.path("alive").asBoolean())
                        .filter(row -> bot.position().distanceTo(row) < 2)
                        .isPresent());
    }

    private void kill(Bot bot) {
        // For some seconds after a teleport, nothing harms a player.
        Patience.await(bot + " to die").pollInterval(Duration.ofMillis(500)).until(() -> {
            testbed.cli().run("exec", "kill " + bot.name());
            return !testbed.network()
                    .player(bot.name())
                    .orElseThrow()
                    .path("alive")
                    .asBoolean();
        });
    }

    /** A pattern that any shift or turn would change. */
    private static String floorAt(int x, int z) {
        return BLOCKS.get((x * x / 5 + z * (x + z) / 7) % BLOCKS.size());
    }

    private static void awaitArenaBlocks(Bot bot) {
        Patience.await(bot + " to see the arena").untilAsserted(() -> {
            for (int x = 0; x < Arena.SIDE; x++) {
                for (int z = 0; z < Arena.SIDE; z++) {
                    assertThat(bot.blockAt(x, FLOOR, z).map(Block::name))
                            .as("%d %d", x, z)
                            .contains(floorAt(x, z));
                }
            }
        });
    }

    private static void awaitMode(Bot bot, String mode) {
        bot.await("be in " + mode + " mode", () -> bot.gameMode().equals(mode));
    }

    private static void awaitActionBar(Bot bot, String text) {
        bot.await(
                "see '" + text + "'", () -> bot.texts(Place.ACTION_BAR).stream().anyMatch(line -> line.contains(text)));
    }

    private List<JsonNode> matches() {
        return ofThisGame(testbed.cli().json("match", "list").valueStream());
    }

    private List<JsonNode> worlds() {
        return ofThisGame(testbed.network().worlds().stream());
    }

    private List<JsonNode> ofThisGame(Stream<JsonNode> rows) {
        return rows.filter(row -> row.path("game").asText().equals(game)).toList();
    }

    private String otherThan(String shard) {
        return shard.equals(testbed.firstShard()) ? testbed.secondShard() : testbed.firstShard();
    }

    private static List<String> names(JsonNode array) {
        return array.valueStream().map(JsonNode::asText).toList();
    }

    private static String nameOf(JsonNode row) {
        return row.path("name").asText();
    }

    private static String shardOf(JsonNode row) {
        return row.path("shard").asText();
    }
}

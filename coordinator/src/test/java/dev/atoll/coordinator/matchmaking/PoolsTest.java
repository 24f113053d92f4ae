package dev.atoll.coordinator.matchmaking;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.atoll.common.nbt.NbtWriter;
import dev.atoll.common.nbt.Tag.CompoundTag;
import dev.atoll.common.nbt.Tag.IntTag;
import dev.atoll.common.nbt.Tag.ListTag;
import dev.atoll.common.nbt.Tag.StringTag;
import dev.atoll.coordinator.testing.SimulatedShard;
import dev.atoll.v1.BuildWorld;
import dev.atoll.v1.Placement;
import dev.atoll.v1.WorldSpec;
import dev.atoll.v1.WorldState;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

class PoolsTest extends Arcade {
    @Test
    void aMatchTakesAWarmWorldAndThePoolIsRefilled() {
        lobby("lobby", "Alice");
        host("games");
        game("solo", "max-players: 1, countdown: 0, warm-pool: 6");
        List<String> warm = awaitWarm("solo", 6);

        play("solo", "Alice");

        awaitRunning("Alice");
        assertThat(warm).contains(placeOf("Alice"));
        await().until(() -> status("solo").get("warm").asInt() == 6);
        awaitSweeps();
        assertThat(gameWorlds()).hasSize(7);
    }

    @Test
    void aChangedGameGetsNewWarmWorldsAndItsRunningMatchIsLeftAlone() {
        lobby("lobby", "Alice");
        SimulatedShard games = host("games");
        String match = duel("warm-pool: 1, game-rules: {pvp: true}", "Alice");
        await().until(() -> status("duel").get("warm").asInt() == 1);
        List<String> before = gameWorlds();

        network.json(
                "game",
                "apply",
                file("same.yml", network.cli("game", "show", "duel").out()));
        awaitSweeps();
        assertThat(gameWorlds()).isEqualTo(before);

        game("duel", "warm-pool: 1, game-rules: {pvp: false}, max-lifetime: 1s");
        await().untilAsserted(() ->
                assertThat(gameWorlds()).hasSize(2).filteredOn(before::contains).hasSize(1));
        assertThat(built(games))
                .last()
                .extracting(arena -> arena.getSpec().getGameRulesOrThrow("pvp"))
                .isEqualTo("false");
        awaitSweeps();
        assertThat(awaitRunning("Alice").get("name").asText()).isEqualTo(match);
    }

    @Test
    void deletingAGameEmptiesItsQueueAndPoolAndLetsItsMatchFinish() {
        lobby("lobby", "Alice", "Bob", "Carol");
        host("games");
        String match = duel("warm-pool: 2", "Alice", "Bob");
        play("duel", "Carol");

        network.json("game", "delete", "duel");

        awaitRead("Carol", "duel has been removed");
        assertThat(queued()).isEmpty();
        await().untilAsserted(() -> assertThat(gameWorlds()).containsExactly("games/" + match));
        network.json("match", "end", match);
        awaitNothingLeft();
    }

    @Test
    void aNewCoordinatorMakesNoSecondPoolWhileAShardIsStillReconnecting() {
        SimulatedShard slow = host("slow");
        game("tag", "warm-pool: 2");
        List<String> warm = awaitWarm("tag", 2);
        SimulatedShard quick = host("quick");
        stop(slow);

        network.restartCoordinator();
        awaitSweeps();
        shard(
                "slow",
                back -> built(slow)
                        .forEach(arena -> back.world(WorldState.newBuilder()
                                .setName(arena.getWorld())
                                .setPlacementId(arena.getId())
                                .build())));

        assertThat(awaitWarm("tag", 2)).isEqualTo(warm);
        assertThat(built(quick)).extracting(arena -> arena.getSpec().getGame()).containsOnly("probe");
    }

    @Test
    void theWarmWorldsOfAShardThatStaysAwayAreMadeElsewhere() {
        network.config("matchmaking: {reconnect-grace: 1s}");
        SimulatedShard first = host("first");
        game("tag", "warm-pool: 2");
        awaitWarm("tag", 2);
        host("second");

        stop(first);

        await().untilAsserted(() -> assertThat(awaitWarm("tag", 2)).allMatch(world -> world.startsWith("second/")));
    }

    @Test
    void aWarmWorldThatSomeoneEnteredIsNotUsedForAMatch() {
        lobby("lobby", "Admin", "Alice");
        host("games");
        game("solo", "max-players: 1, countdown: 0, warm-pool: 1");
        String entered = awaitWarm("solo", 1).get(0);
        network.json("player", "send", "Admin", entered);

        play("solo", "Alice");
        awaitRunning("Alice");

        assertThat(placeOf("Admin")).isEqualTo(entered).isNotEqualTo(placeOf("Alice"));
        network.json("player", "send", "Admin", "lobby");
        await().until(() -> !gameWorlds().contains(entered));
    }

    @Test
    void mapsTakeTurnsFollowNewVersionsAndCannotBeDeletedWhilePlayed() throws IOException {
        SimulatedShard games = host("games");
        push("ice", "ice");
        push("lava", "lava");
        game("tag", "warm-pool: 2, spawns: [1, 65, 1], maps: [ice, {template: lava@1, spawns: [2, 65, 2]}]");
        awaitWarm("tag", 2);
        assertThat(built(games).stream().map(Placement::getSpec))
                .extracting(spec -> spec.getTemplate() + " " + spec.getSpawns(0).getX())
                .containsExactlyInAnyOrder("ice@1 1.5", "lava@1 2.5");

        push("lava", "magma");
        push("ice", "blue_ice");

        await().until(() -> built(games).size() == 3);
        awaitWarm("tag", 2);
        assertThat(built(games).stream().filter(arena -> games.worldNames().contains(arena.getWorld())))
                .extracting(Placement::getSpec)
                .extracting(WorldSpec::getTemplate)
                .containsExactlyInAnyOrder("ice@2", "lava@1");
        assertThat(network.cli("template", "delete", "ice").err()).contains("the game tag is played on ice");
        assertThat(network.cli("template", "delete", "lava@1").exit()).isEqualTo(1);
        assertThat(network.cli("template", "delete", "lava@2").exit()).isZero();
    }

    private static List<Placement> built(SimulatedShard shard) {
        return shard.received(BuildWorld.class).stream()
                .map(BuildWorld::getPlacement)
                .toList();
    }

    /** A structure of one block. */
    private void push(String template, String block) throws IOException {
        IntTag one = new IntTag(1);
        CompoundTag state = CompoundTag.EMPTY
                .with("name", new StringTag("minecraft:" + block))
                .with("states", CompoundTag.EMPTY)
                .with("version", one);
        CompoundTag body = CompoundTag.EMPTY
                .with("block_indices", ListTag.of(ListTag.of(new IntTag(0)), ListTag.of(new IntTag(-1))))
                .with(
                        "palette",
                        CompoundTag.EMPTY.with("default", CompoundTag.EMPTY.with("block_palette", ListTag.of(state))));
        CompoundTag root = CompoundTag.EMPTY
                .with("format_version", one)
                .with("size", ListTag.of(one, one, one))
                .with("structure_world_origin", ListTag.of(one, one, one))
                .with("structure", body);
        var file = Files.write(folder.resolve(block + ".mcstructure"), NbtWriter.write(root, LITTLE_ENDIAN));
        network.json("template", "push", template, file.toString());
    }
}

package dev.atoll.common.selector;

import dev.atoll.v1.GameMode;
import dev.atoll.v1.Player;
import dev.atoll.v1.PlayerState;
import dev.atoll.v1.Position;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** A small network, written as a table. */
final class Roster {
    /** Name, shard, world, game, x y z yaw pitch, mode, level, life, tags, scores. */
    static final List<Player> PLAYERS = """
        Mia    | hub   | world |     | 0 64 0 0 0       | SURVIVAL  | 5  | alive | vip          | wins=3
        zed    | hub   | world |     | 3 64 4 180 -90   | CREATIVE  | 10 | alive | vip;red team | wins=0;a:b=-2
        Abe    | hub   | world |     | -3 64 -4 270 45  | ADVENTURE | 0  | alive |              |
        Ghost  | hub   | world |     | 1 64 0 90 0      | SURVIVAL  | 20 | dead  | VIP          | wins=9
        Big Bo | games | world |     | 0 64 0 -170 10   | ADVENTURE | 7  | alive | vip          | wins=5
        cat    | games | pit   | tag | 10 64 0 170 0    | SURVIVAL  | 30 | alive | a,b          | wins=-1
        Dan    | games | pit   | tag | 1 64 0 -10 0     | SPECTATOR | 1  | alive |              |
        """.lines().map(Roster::player).toList();

    static final List<Candidate> ENTITIES = List.of(
            Candidate.entity(
                    1, "cow", 2, 1, player("Bess | hub | world | | 2 64 0 0 0 | SURVIVAL | 0 | alive | vip |")),
            Candidate.entity(
                    2, "my:crab", 1, 1, player("Pinch | games | pit | tag | 0 64 0 0 0 | SURVIVAL | 0 | alive | |")));

    static final Topology TOPOLOGY = new Topology() {
        @Override
        public Collection<String> shardsWithWorld(String world) {
            return Map.of("world", List.of("hub", "games"), "pit", List.of("games"))
                    .getOrDefault(world, List.of());
        }

        @Override
        public GameMode defaultGameMode(String shard) {
            return shard.equals("hub") ? GameMode.GAME_MODE_SURVIVAL : GameMode.GAME_MODE_ADVENTURE;
        }
    };

    private Roster() {}

    static Sender sender(String name) {
        return switch (name) {
            case "console" -> Sender.console();
            case "block" ->
                Sender.at(
                        new WorldId("games", "pit"),
                        Position.newBuilder().setX(9).setY(64).build());
            case "npc" -> Sender.of(ENTITIES.get(0)).withInitiator(PLAYERS.get(1));
            default ->
                Sender.of(PLAYERS.stream()
                        .filter(each -> each.getState().getName().equals(name))
                        .findFirst()
                        .orElseThrow());
        };
    }

    static PlayerIndex index(Collection<Player> players) {
        PlayerIndex index = new PlayerIndex();
        players.forEach(index::put);
        return index;
    }

    private static Player player(String row) {
        String[] cells = row.split(" *\\| *", -1);
        double[] place = Arrays.stream(cells[4].split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        PlayerState.Builder state = PlayerState.newBuilder()
                .setName(cells[0])
                .setWorld(cells[2])
                .setPosition(Position.newBuilder()
                        .setX(place[0])
                        .setY(place[1])
                        .setZ(place[2])
                        .setYaw(place[3])
                        .setPitch(place[4]))
                .setGameMode(GameMode.valueOf("GAME_MODE_" + cells[5]))
                .setLevel(Integer.parseInt(cells[6]))
                .setAlive(cells[7].equals("alive"))
                .addAllTags(items(cells[8]));
        items(cells[9]).forEach(score -> state.putScores(score.split("=")[0], Integer.parseInt(score.split("=")[1])));
        return Player.newBuilder()
                .setState(state)
                .setShard(cells[1])
                .setGame(cells[3])
                .build();
    }

    private static List<String> items(String cell) {
        return cell.isEmpty() ? List.of() : List.of(cell.split(";"));
    }
}

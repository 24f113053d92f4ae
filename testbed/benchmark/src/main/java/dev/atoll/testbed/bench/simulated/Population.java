package dev.atoll.testbed.bench.simulated;

import dev.atoll.v1.GameMode;
import dev.atoll.v1.PlayerState;
import dev.atoll.v1.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Made-up players, the same in every run. One in a hundred is tagged {@code vip}, and one in four {@code red}. */
public final class Population {
    public static final int PER_SHARD = 100;
    static final String WORLD = "world";

    private static final List<String> TEAMS = List.of("blue", "green", "red", "yellow");

    private Population() {}

    public static String shardName(int shard) {
        return "simulated-" + shard;
    }

    public static List<PlayerState> of(int shard) {
        SplittableRandom random = new SplittableRandom(shard);
        List<PlayerState> players = new ArrayList<>();
        for (int i = 0; i < PER_SHARD; i++) {
            PlayerState.Builder player = PlayerState.newBuilder()
                    .setName(nameOf(shard * PER_SHARD + i, random))
                    .setWorld(WORLD)
                    .setAlive(true)
                    .setGameMode(GameMode.GAME_MODE_SURVIVAL)
                    .setLevel(random.nextInt(50))
                    .setPosition(Position.newBuilder()
                            .setX(random.nextDouble(100))
                            .setY(64)
                            .setZ(random.nextDouble(100)))
                    .addTags(TEAMS.get(random.nextInt(TEAMS.size())))
                    .putScores("kills", random.nextInt(1000));
            players.add((random.nextInt(100) == 0 ? player.addTags("vip") : player).build());
        }
        return players;
    }

    /** Letters first, so that the order of names has nothing to do with that of shards. */
    private static String nameOf(int number, SplittableRandom random) {
        StringBuilder name = new StringBuilder().append((char) random.nextInt('A', 'Z' + 1));
        random.ints(5, 'a', 'z' + 1).forEach(name::appendCodePoint);
        return name.append(number).toString();
    }
}

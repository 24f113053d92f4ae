package dev.atoll.common.selector;

import dev.atoll.v1.GameMode;
import dev.atoll.v1.Player;
import dev.atoll.v1.PlayerState;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;

/** Random players and selectors, drawn from so few values that they often meet. */
final class Dice {
    private static final List<Integer> NUMBERS =
            List.of(Integer.MIN_VALUE, -70000, -2, -1, 0, 1, 2, 3, 8, 70000, Integer.MAX_VALUE);
    private static final List<String> TAGS = List.of("vip", "VIP", "a b", "!\"\\");

    private final Random random;

    Dice(long seed) {
        random = new Random(seed);
    }

    Random random() {
        return random;
    }

    String name() {
        return pick("a", "A", "Zoë", "ÿ", "Ж", "игрок", "longer than sixteen ", "eight ch") + random.nextInt(12);
    }

    Player player() {
        PlayerState.Builder state = PlayerState.newBuilder()
                .setName(name())
                .setWorld(pick("world", "pit"))
                .setGameMode(GameMode.forNumber(1 + random.nextInt(4)))
                .setLevel(number())
                .setAlive(random.nextInt(5) > 0);
        state.getPositionBuilder()
                .setX(small())
                .setY(small())
                .setZ(small())
                .setYaw(90 * small())
                .setPitch(20 * small());
        TAGS.stream().filter(tag -> random.nextInt(3) == 0).forEach(state::addTags);
        for (String objective : List.of("wins", "a:b")) {
            if (random.nextInt(4) > 0) {
                state.putScores(objective, number());
            }
        }
        return Player.newBuilder()
                .setState(state)
                .setShard(pick("hub", "games"))
                .setGame(pick("", "tag"))
                .build();
    }

    /** The player with one thing changed, as most updates are. */
    Player nudge(Player player) {
        Player other = player();
        Player.Builder changed = player.toBuilder();
        PlayerState.Builder state = changed.getStateBuilder();
        switch (random.nextInt(9)) {
            case 0 -> changed.setShard(other.getShard());
            case 1 -> changed.setGame(other.getGame());
            case 2 -> state.setWorld(other.getState().getWorld());
            case 3 -> state.setGameMode(other.getState().getGameMode());
            case 4 -> state.setLevel(number());
            case 5 -> state.setAlive(!state.getAlive());
            case 6 -> state.clearTags().addAllTags(other.getState().getTagsList());
            case 7 -> state.clearScores().putAllScores(other.getState().getScoresMap());
            default -> state.setPosition(other.getState().getPosition());
        }
        return changed.build();
    }

    /** Always well formed, and never ambiguous from a sender with a position. */
    String selector() {
        StringJoiner text = new StringJoiner(
                pick(",", " , "), pick("@a", "@a", "@e", "@e", "@p", "@r", "@s", "@initiator") + "[", "]");
        for (Key key : Key.values()) {
            boolean often = key == Key.C || key == Key.SCORES || key == Key.TAG;
            if (random.nextInt(often ? 3 : 16) == 0) {
                text.add(key + pick("=", " = ") + value(key));
            }
            if (key.negatable() && random.nextInt(12) == 0) {
                text.add(key + "=!" + value(key));
            }
        }
        return text.toString();
    }

    String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private String value(Key key) {
        return switch (key) {
            case X, Y, Z -> pick("", "~") + small() / 3.0;
            case R, RM -> Double.toString(8 * random.nextFloat() + 0.01);
            case DX, DY, DZ -> Integer.toString(small());
            case RX, RXM, RY, RYM -> Integer.toString(45 * small());
            case C -> pick("1", "2", "9", "-1", "-30", "500");
            case L, LM -> Integer.toString(number());
            case NAME -> Cursor.quoteIfNeeded(name());
            case TAG -> random.nextInt(5) == 0 ? "" : Cursor.quoteIfNeeded(TAGS.get(random.nextInt(TAGS.size())));
            case M -> pick("s", "1", "adventure", "spectator", "d");
            case TYPE -> pick("player", "cow");
            case SHARD -> pick("hub", "games");
            case WORLD -> pick("pit", "pit", "moon");
            case GAME -> pick("tag", "\"\"");
            case SCORES -> "{" + range() + pick("", "," + range()) + "}";
        };
    }

    private String range() {
        int one = number();
        int other = number();
        return pick("wins=", "a:b=")
                + pick("", "!")
                + pick("" + one, one + "..", ".." + one, Math.min(one, other) + ".." + Math.max(one, other));
    }

    private int number() {
        return NUMBERS.get(random.nextInt(NUMBERS.size()));
    }

    private int small() {
        return random.nextInt(9) - 4;
    }
}

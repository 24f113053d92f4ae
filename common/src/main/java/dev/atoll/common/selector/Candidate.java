package dev.atoll.common.selector;

import dev.atoll.v1.Player;
import dev.atoll.v1.PlayerState;
import dev.atoll.v1.Position;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A player or another entity, as a selector sees it. Immutable. */
public final class Candidate {
    static final String PLAYER_TYPE = "minecraft:player";
    private static final double PLAYER_WIDTH = 0.6;
    private static final double PLAYER_HEIGHT = 1.8;

    private final Player player;
    private final String type;
    private final long entityId;
    private final double width;
    private final double height;
    private final String lowerName;
    // The start of lowerName, packed so that sorting seldom has to reach for the string.
    private final long head;
    private final long tail;

    private Candidate(Player player, String type, long entityId, double width, double height) {
        this.player = player;
        this.type = type;
        this.entityId = entityId;
        this.width = width;
        this.height = height;
        this.lowerName = lower(player.getState().getName());
        this.head = pack(lowerName, 0);
        this.tail = pack(lowerName, Long.BYTES);
    }

    public static Candidate of(Player player) {
        return new Candidate(player, PLAYER_TYPE, 0, PLAYER_WIDTH, PLAYER_HEIGHT);
    }

    /**
     * An entity that is not a player.
     *
     * @param id the engine's, by which the shard finds the entity again
     * @param type such as {@code minecraft:cow}; the namespace is optional
     * @param details its name (empty if it has none), place, life, tags and scores; level and game mode are not read
     */
    public static Candidate entity(long id, String type, double width, double height, Player details) {
        String qualified = qualify(type);
        if (qualified.equals(PLAYER_TYPE)) {
            throw new IllegalArgumentException("Entity " + id + " has a player's type; give a stand-in another");
        }
        return new Candidate(details, qualified, id, width, height);
    }

    static String lower(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    static String qualify(String type) {
        return type.indexOf(':') < 0 ? "minecraft:" + lower(type) : lower(type);
    }

    /** The player, or the details that an entity was made with. */
    public Player player() {
        return player;
    }

    public boolean isPlayer() {
        return type.equals(PLAYER_TYPE);
    }

    public String name() {
        return state().getName();
    }

    public String type() {
        return type;
    }

    /** 0 for a player, who is known by name. */
    public long entityId() {
        return entityId;
    }

    public WorldId world() {
        return new WorldId(player.getShard(), state().getWorld());
    }

    PlayerState state() {
        return player.getState();
    }

    Position position() {
        return state().getPosition();
    }

    String lowerName() {
        return lowerName;
    }

    double width() {
        return width;
    }

    double height() {
        return height;
    }

    /** By lower-cased name. Entities can share a name, so their ids settle the rest. */
    int compareByName(Candidate other) {
        if (head != other.head) {
            return Long.compareUnsigned(head, other.head);
        }
        if (tail != other.tail) {
            return Long.compareUnsigned(tail, other.tail);
        }
        int byName = lowerName.compareTo(other.lowerName);
        return byName != 0 ? byName : Long.compare(entityId, other.entityId);
    }

    /** In the order of {@link #compareByName}. It mostly sorts plain numbers, which is several times as fast. */
    static List<Candidate> sortedByName(List<Candidate> unsorted) {
        // A key is the start of a name, with the candidate's index in its lowest bits.
        long indexBits = Integer.highestOneBit(unsorted.size() | 1) * 2L - 1;
        long[] keys = new long[unsorted.size()];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = ((unsorted.get(i).head ^ Long.MIN_VALUE) & ~indexBits) | i;
        }
        Arrays.sort(keys);
        Candidate[] sorted = new Candidate[keys.length];
        int alikeFrom = 0;
        for (int i = 0; i < keys.length; i++) {
            sorted[i] = unsorted.get((int) (keys[i] & indexBits));
            if (i + 1 == keys.length || (keys[i + 1] & ~indexBits) != (keys[i] & ~indexBits)) {
                if (i > alikeFrom) {
                    Arrays.sort(sorted, alikeFrom, i + 1, Candidate::compareByName);
                }
                alikeFrom = i + 1;
            }
        }
        return Arrays.asList(sorted);
    }

    /** A place in the shuffle that a seed stands for, which does not depend on who else is shuffled. */
    long lot(long seed) {
        return mix(mix(mix(mix(seed ^ head) ^ tail) ^ lowerName.hashCode()) ^ entityId);
    }

    // The finalizer of SplitMix64.
    private static long mix(long value) {
        long mixed = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        return mixed ^ (mixed >>> 31);
    }

    /** Eight characters, a byte each. From the first that is too wide, all are 0xFF, so the order never contradicts. */
    private static long pack(String name, int from) {
        long packed = 0;
        boolean wide = false;
        for (int i = 0; i < from + Long.BYTES; i++) {
            int character = i < name.length() ? name.charAt(i) : 0;
            wide |= character >= 0xFF;
            packed = (packed << Byte.SIZE) | (wide ? 0xFF : character);
        }
        return packed;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Candidate that
                && entityId == that.entityId
                && type.equals(that.type)
                && player.equals(that.player);
    }

    @Override
    public int hashCode() {
        return 31 * lowerName.hashCode() + Long.hashCode(entityId);
    }

    @Override
    public String toString() {
        return isPlayer() ? name() : type + "#" + entityId;
    }
}

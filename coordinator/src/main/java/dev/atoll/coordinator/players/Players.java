package dev.atoll.coordinator.players;

import static java.util.Objects.requireNonNull;

import dev.atoll.common.Names;
import dev.atoll.common.Refusal;
import dev.atoll.common.link.Peer;
import dev.atoll.coordinator.shards.LiveShard;
import dev.atoll.coordinator.shards.ShardListener;
import dev.atoll.v1.Player;
import dev.atoll.v1.PlayerState;
import dev.atoll.v1.ShardDelta;
import dev.atoll.v1.ShardSnapshot;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.WeakHashMap;
import java.util.function.BiPredicate;

/** The directory of players, who are named in any letter case. A player is in at most one place. */
public final class Players implements ShardListener {
    /** Says which game is played in a world; the empty string if none. */
    @FunctionalInterface
    public interface Games {
        String gameIn(LiveShard shard, String world);
    }

    private final Games games;
    /** The shards that report each player, latest arrival last. Two overlap during a transfer or a double login. */
    private final Map<String, List<LiveShard>> claims = new HashMap<>();

    private final Map<LiveShard, Map<String, PlayerState>> reported = new HashMap<>();
    /** The order in which players came to each shard. It outlives a link, as a snapshot does not tell it. */
    private final Map<Peer, Map<String, Long>> arrivals = new WeakHashMap<>();

    private long arrivalCount;
    private final Set<String> contested = new HashSet<>();
    private final Map<String, Player> located = new HashMap<>();
    private final Map<String, Set<String>> byWorld = new HashMap<>();
    private final List<PlayerListener> listeners = new ArrayList<>();

    private BiPredicate<LiveShard, String> confirmed = (shard, player) -> false;

    public Players(Games games) {
        this.games = games;
    }

    /** Of several shards that report a player, one that the witness confirms is believed before any other. */
    public void believe(BiPredicate<LiveShard, String> witness) {
        confirmed = witness;
    }

    public void addListener(PlayerListener listener) {
        listeners.add(listener);
    }

    public Optional<Player> find(String name) {
        return Optional.ofNullable(located.get(Names.key(name)));
    }

    public Player require(String name) {
        return find(name).orElseThrow(() -> Refusal.notFound("no player named " + name + " is online"));
    }

    /** A live view, in no order. */
    public Collection<Player> all() {
        return Collections.unmodifiableCollection(located.values());
    }

    public List<Player> in(String shard, String world) {
        return byWorld.getOrDefault(worldKey(shard, world), Set.of()).stream()
                .map(this::require)
                .toList();
    }

    public List<Player> on(LiveShard shard) {
        return reportedBy(shard).keySet().stream()
                .flatMap(key -> find(key).stream())
                .filter(player -> player.getShard().equals(shard.name()))
                .toList();
    }

    /** The players whom several shards report, each with those shards, the one that they came to last at the end. */
    public Map<String, List<LiveShard>> contested() {
        // The witness may have spoken since the shards last did.
        List.copyOf(contested).forEach(this::relocate);
        Map<String, List<LiveShard>> shards = new TreeMap<>();
        contested.forEach(key -> shards.put(key, List.copyOf(requireNonNull(claims.get(key)))));
        return shards;
    }

    public int countOn(LiveShard shard) {
        return reportedBy(shard).size();
    }

    @Override
    public void connected(LiveShard shard, ShardSnapshot snapshot) {
        snapshot.getPlayersList().forEach(state -> claim(shard, state));
        arrivalsOn(shard).keySet().retainAll(reportedBy(shard).keySet());
    }

    @Override
    public void reported(LiveShard shard, ShardDelta delta) {
        for (String name : delta.getRemovedPlayersList()) {
            arrivalsOn(shard).remove(Names.key(name));
            release(shard, Names.key(name));
        }
        delta.getPlayersList().forEach(state -> claim(shard, state));
    }

    /** A hung shard goes on reporting those who have left it. Its word on them counts again only when it recovers. */
    @Override
    public void statusChanged(LiveShard shard) {
        for (PlayerState state : List.copyOf(reportedBy(shard).values())) {
            String key = Names.key(state.getName());
            if (shard.responsive() && !claims.getOrDefault(key, List.of()).contains(shard)) {
                enlist(shard, key);
                relocate(key);
            } else if (contested.contains(key)) {
                relocate(key);
            }
        }
    }

    @Override
    public void disconnected(LiveShard shard) {
        List.copyOf(reportedBy(shard).keySet()).forEach(key -> release(shard, key));
        reported.remove(shard);
    }

    private Map<String, PlayerState> reportedBy(LiveShard shard) {
        return reported.getOrDefault(shard, Map.of());
    }

    private Map<String, Long> arrivalsOn(LiveShard shard) {
        return arrivals.computeIfAbsent(shard.peer(), peer -> new HashMap<>());
    }

    private void enlist(LiveShard shard, String key) {
        arrivalsOn(shard).computeIfAbsent(key, k -> ++arrivalCount);
        List<LiveShard> claimants = claims.computeIfAbsent(key, k -> new ArrayList<>(1));
        claimants.add(shard);
        claimants.sort(Comparator.comparing(claimant -> arrivalsOn(claimant).getOrDefault(key, 0L)));
    }

    private void claim(LiveShard shard, PlayerState state) {
        String key = Names.key(state.getName());
        if (reported.computeIfAbsent(shard, s -> new HashMap<>()).put(key, state) == null) {
            enlist(shard, key);
        }
        if (claims.containsKey(key)) {
            relocate(key);
        }
    }

    private void release(LiveShard shard, String key) {
        List<LiveShard> claimants = claims.get(key);
        Optional.ofNullable(reported.get(shard)).ifPresent(states -> states.remove(key));
        if (claimants != null && claimants.remove(shard)) {
            if (claimants.isEmpty()) {
                claims.remove(key);
            }
            relocate(key);
        }
    }

    private void relocate(String key) {
        List<LiveShard> claimants = claims.get(key);
        if (claimants == null) {
            contested.remove(key);
            Player gone = requireNonNull(located.remove(key));
            unindex(key, gone);
            listeners.forEach(listener -> listener.left(gone));
            return;
        }
        LiveShard shard = latestOf(key, claimants);
        PlayerState state = requireNonNull(reportedBy(shard).get(key));
        Player after = Player.newBuilder()
                .setState(state)
                .setShard(shard.name())
                .setGame(games.gameIn(shard, state.getWorld()))
                .build();
        Player before = located.put(key, after);
        if (before == null) {
            index(key, after);
            listeners.forEach(listener -> listener.joined(after));
        } else if (!before.equals(after)) {
            if (!sameWorld(before, after)) {
                unindex(key, before);
                index(key, after);
            }
            listeners.forEach(listener -> listener.changed(before, after));
        }
    }

    private LiveShard latestOf(String key, List<LiveShard> claimants) {
        if (claimants.size() > 1 && claimants.stream().anyMatch(LiveShard::responsive)) {
            claimants.removeIf(shard -> !shard.responsive());
        }
        if (claimants.size() > 1) {
            claimants.sort(Comparator.comparing(shard -> confirmed.test(shard, key)));
            contested.add(key);
        } else {
            contested.remove(key);
        }
        return claimants.get(claimants.size() - 1);
    }

    public static boolean sameWorld(Player one, Player other) {
        return one.getShard().equals(other.getShard())
                && one.getState().getWorld().equals(other.getState().getWorld());
    }

    private void index(String key, Player player) {
        byWorld.computeIfAbsent(worldKey(player.getShard(), player.getState().getWorld()), k -> new TreeSet<>())
                .add(key);
    }

    private void unindex(String key, Player player) {
        byWorld.computeIfPresent(worldKey(player.getShard(), player.getState().getWorld()), (world, keys) -> {
            keys.remove(key);
            return keys.isEmpty() ? null : keys;
        });
    }

    private static String worldKey(String shard, String world) {
        return Names.key(shard + "/" + world);
    }
}

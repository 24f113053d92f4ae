package dev.atoll.coordinator.status;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Sets;
import dev.atoll.common.Words;
import dev.atoll.coordinator.election.Term;
import dev.atoll.coordinator.matches.MatchListener;
import dev.atoll.coordinator.players.PlayerListener;
import dev.atoll.coordinator.players.Players;
import dev.atoll.coordinator.proxies.Proxies;
import dev.atoll.coordinator.shards.LiveShard;
import dev.atoll.coordinator.shards.ShardListener;
import dev.atoll.v1.Maintenance;
import dev.atoll.v1.Match;
import dev.atoll.v1.Player;
import dev.atoll.v1.Rollout;
import dev.atoll.v1.ShardDelta;
import dev.atoll.v1.ShardSnapshot;
import dev.atoll.v1.StepState;
import dev.atoll.v1.WorldState;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Puts what happens on the network into words, as events. */
final class Chronicle implements ShardListener, PlayerListener, MatchListener {
    private static final Duration SWEEP = Duration.ofMillis(250);

    private final Observed network;
    private final Events events;
    /** By shard. What a shard has when it connects, or loses with its link, is no news of its own. */
    private final Map<String, Set<String>> worlds = new HashMap<>();

    private Set<String> proxies = Set.of();

    Chronicle(Observed network, Events events) {
        this.network = network;
        this.events = events;
    }

    void start() {
        Term term = network.term();
        String leader = term.leader().toString();
        events.add(EventType.LEADER_ELECTED, leader, leader + " leads, in epoch " + term.epoch());
        network.shards().addListener(this);
        network.players().addListener(this);
        network.matchmaking().matches().addListener(this);
        network.proxies().onConnect(proxy -> reviewProxies());
        term.loop().every(SWEEP, this::reviewProxies);
        watch(
                term.redisReachable()::getAsBoolean,
                reachable -> events.add(
                        reachable ? EventType.REDIS_REGAINED : EventType.REDIS_LOST,
                        "redis",
                        reachable ? "Redis is reachable again" : "Redis cannot be reached"));
        watch(
                network.registry().history()::newest,
                entry -> events.add(
                        EventType.REGISTRY_CHANGED,
                        String.valueOf(entry.getNumber()),
                        "revision " + entry.getNumber() + " is the newest: " + entry.getAction()));
        watch(
                () -> progressOf(network.rollouts().latest()),
                text -> events.add(EventType.ROLLOUT_CHANGED, "rollout", text));
        network.maintenance().onChange(now -> events.add(EventType.MAINTENANCE_CHANGED, "maintenance", termsOf(now)));
    }

    @Override
    public void connected(LiveShard shard, ShardSnapshot snapshot) {
        worlds.put(
                shard.name(),
                shard.worlds().stream().map(WorldState::getName).collect(Collectors.toCollection(HashSet::new)));
        events.add(
                EventType.SHARD_CONNECTED,
                shard.name(),
                shard.name() + " connected, with " + Words.count(snapshot.getWorldsCount(), "world") + " and "
                        + Words.count(snapshot.getPlayersCount(), "player"));
    }

    @Override
    public void reported(LiveShard shard, ShardDelta delta) {
        Set<String> known = requireNonNull(worlds.get(shard.name()));
        for (String world : delta.getRemovedWorldsList()) {
            if (known.remove(world)) {
                events.add(EventType.WORLD_UNLOADED, world, shard.name() + " unloaded " + world);
            }
        }
        for (WorldState world : delta.getWorldsList()) {
            if (known.add(world.getName())) {
                events.add(EventType.WORLD_LOADED, world.getName(), shard.name() + " loaded " + world.getName());
            }
        }
    }

    @Override
    public void statusChanged(LiveShard shard) {
        EventType type = switch (shard.status()) {
            case SHARD_STATUS_DRAINING -> EventType.SHARD_DRAINING;
            case SHARD_STATUS_UNRESPONSIVE -> EventType.SHARD_UNRESPONSIVE;
            default -> EventType.SHARD_READY;
        };
        events.add(type, shard.name(), shard.name() + " is " + Words.of(shard.status()));
    }

    @Override
    public void disconnected(LiveShard shard) {
        worlds.remove(shard.name());
        events.add(EventType.SHARD_DISCONNECTED, shard.name(), shard.name() + " disconnected");
    }

    @Override
    public void joined(Player player) {
        if (worlds.containsKey(player.getShard())) {
            about(player, EventType.PLAYER_JOINED, "joined " + placeOf(player));
        }
    }

    @Override
    public void changed(Player before, Player after) {
        if (!Players.sameWorld(before, after)) {
            about(after, EventType.PLAYER_MOVED, "moved from " + placeOf(before) + " to " + placeOf(after));
        }
    }

    @Override
    public void left(Player player) {
        if (network.shards().find(player.getShard()).isPresent()) {
            about(player, EventType.PLAYER_LEFT, "left " + placeOf(player));
        }
    }

    @Override
    public void started(Match match) {
        events.add(
                EventType.MATCH_STARTED,
                match.getName(),
                match.getName() + " started on " + match.getShard() + ", with "
                        + Words.count(match.getSeatsCount(), "player"));
    }

    @Override
    public void ended(Match match) {
        events.add(
                EventType.MATCH_ENDED,
                match.getName(),
                match.getName() + " ended: " + Words.of(match.getEndReason()).replace('_', ' '));
    }

    private void about(Player player, EventType type, String deed) {
        String name = player.getState().getName();
        events.add(type, name, name + " " + deed);
    }

    private void reviewProxies() {
        Set<String> now =
                network.proxies().all().stream().map(Proxies.LiveProxy::name).collect(Collectors.toSet());
        Sets.difference(proxies, now)
                .forEach(name -> events.add(EventType.PROXY_DISCONNECTED, name, name + " disconnected"));
        Sets.difference(now, proxies).forEach(name -> events.add(EventType.PROXY_CONNECTED, name, name + " connected"));
        proxies = now;
    }

    /** For what has no listeners. */
    private <T> void watch(Supplier<T> value, Consumer<T> changed) {
        AtomicReference<T> last = new AtomicReference<>(value.get());
        network.term().loop().every(SWEEP, () -> {
            T now = value.get();
            if (!now.equals(last.getAndSet(now))) {
                changed.accept(now);
            }
        });
    }

    private static String progressOf(Rollout rollout) {
        long done = rollout.getStepsList().stream()
                .filter(step -> step.getState() == StepState.STEP_STATE_DONE)
                .count();
        return "the rollout of revision " + rollout.getTarget().getNumber() + " is " + Words.of(rollout.getState())
                + " (" + done + "/" + rollout.getStepsCount() + " done)"
                + (rollout.getCause().isEmpty() ? "" : ": " + rollout.getCause());
    }

    private static String termsOf(Maintenance now) {
        return now.getEnabled()
                ? "maintenance is on, with " + Words.count(now.getAllowedCount(), "player") + " allowed"
                : "maintenance is off";
    }

    private static String placeOf(Player player) {
        return player.getShard() + "/" + player.getState().getWorld();
    }
}

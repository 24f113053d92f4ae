package dev.atoll.coordinator.simulation;

import java.time.Duration;
import java.util.Set;

/** Injects faults, each of which ends by itself. */
final class Faults {
    private final Cluster cluster;
    private final Timeline time;
    private final boolean sparesShards;
    private long lastEnd;

    Faults(Cluster cluster) {
        this.cluster = cluster;
        this.time = cluster.time;
        // In these runs no match may be lost.
        this.sparesShards = time.chance(0.3);
    }

    /** How long until every fault so far has ended. */
    Duration remaining() {
        return Duration.ofNanos(Math.max(0, lastEnd - time.nanos()));
    }

    void strike() {
        // Most are short, some outlast the lease, and a few the keep-alive or the grace for matches.
        Duration length = time.chance(0.1) ? time.millis(10_000, 40_000) : time.millis(50, 8000);
        lastEnd = Math.max(lastEnd, time.nanos() + length.toNanos());
        String coordinator = time.chance(0.8) ? cluster.leader() : time.pick(Cluster.COORDINATORS);
        ModelShard shard = time.pick(cluster.shards);
        int kind = time.random().nextInt(sparesShards ? 8 : 15);
        if (kind >= 8) {
            cluster.ledger.troubled();
        } else if (kind == 3 || kind == 4) {
            cluster.ledger.storeTroubled();
        } else if (kind == 5 || length.toSeconds() >= 10) {
            cluster.ledger.linksBroken();
        }
        String what = switch (kind) {
            case 0 -> crash(coordinator, length);
            case 1, 2 -> {
                cluster.coordinator(coordinator).freeze(length);
                yield "freeze " + coordinator;
            }
            case 3 -> {
                cluster.redisOf(coordinator).cut(length);
                yield "cut " + coordinator + " off from Redis";
            }
            case 4 -> {
                cluster.redis.takeAway(length);
                yield "take Redis away";
            }
            case 5 -> {
                cluster.wires.reset(time.chance(0.5) ? coordinator : shard.name());
                yield "break connections";
            }
            case 6 -> weather(length);
            case 7 -> crash(time.pick(cluster.proxies), length);
            case 8, 9 -> crash(shard, length);
            case 10, 11 -> {
                shard.node().hang(length);
                yield "hang " + shard.name();
            }
            case 12 -> cut(Set.of(shard.name()), length);
            case 13 -> cut(Set.of(time.pick(cluster.proxies).node().name()), length);
            default -> cut(time.chance(0.5) ? Set.of(coordinator) : Set.of(coordinator, shard.name()), length);
        };
        time.note("FAULT: " + what + " for " + length.toMillis() + " ms");
    }

    private String weather(Duration length) {
        cluster.wires.weather(400, 0.3);
        cluster.redis.weather(1500);
        time.after(length, () -> {
            cluster.wires.weather(3, 0);
            cluster.redis.weather(3);
        });
        return "delay and duplicate";
    }

    private String cut(Set<String> ends, Duration length) {
        cluster.wires.cut(ends, length);
        return "cut off " + ends.stream().sorted().toList();
    }

    private String crash(String coordinator, Duration length) {
        if (!cluster.coordinator(coordinator).dead()) {
            cluster.killCoordinator(coordinator);
            time.after(length, () -> cluster.startCoordinator(coordinator));
        }
        return "kill " + coordinator;
    }

    private String crash(ModelProxy proxy, Duration length) {
        if (!proxy.node().dead()) {
            proxy.crash();
            cluster.wires.reset(proxy.node().name());
            time.after(length, proxy::start);
        }
        return "kill " + proxy.node().name();
    }

    private String crash(ModelShard shard, Duration length) {
        boolean silently = time.chance(0.3);
        if (!shard.node().dead()) {
            shard.crash();
            cluster.proxies.forEach(proxy -> proxy.lose(shard));
            // A machine that loses power closes no connection.
            if (!silently) {
                cluster.wires.reset(shard.name());
            }
            time.after(length, shard::start);
        }
        return "kill " + shard.name() + (silently ? " silently" : "");
    }
}

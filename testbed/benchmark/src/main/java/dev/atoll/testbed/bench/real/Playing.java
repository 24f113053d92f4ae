package dev.atoll.testbed.bench.real;

import com.fasterxml.jackson.databind.JsonNode;
import dev.atoll.coordinator.server.CoordinatorSettings;
import dev.atoll.testbed.Patience;
import dev.atoll.testbed.bench.measure.Latencies;
import dev.atoll.testbed.bench.measure.Plan;
import dev.atoll.testbed.bench.measure.Time;
import dev.atoll.testbed.bench.report.Figure;
import dev.atoll.testbed.bench.report.Figure.Quantity;
import dev.atoll.testbed.bench.report.Journey;
import dev.atoll.testbed.bench.report.Key;
import dev.atoll.testbed.bot.Bot;
import dev.atoll.testbed.bot.BotProfile;
import dev.atoll.testbed.network.LocalNetwork;
import io.lettuce.core.RedisClient;
import io.lettuce.core.pubsub.RedisPubSubAdapter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.ToLongFunction;

/** One bot that types {@code /play} again and again, for a game that has a warm world and no countdown. */
final class Playing implements AutoCloseable {
    /** When each step of one try was seen, in microseconds since 1970. On one shard, nobody connects. */
    private record Try(long sent, long typed, long stored, long connected, long landed, long stood) {}

    private final Plan plan;
    private final LocalNetwork network;
    private final Stopwatch lobby;
    private final RedisClient redis;
    private final List<Long> matchWrites = new CopyOnWriteArrayList<>();
    private final SplittableRandom random = new SplittableRandom(1);
    private final Bot bot;

    Playing(Plan plan, Stopwatch lobby) {
        this.plan = plan;
        this.network = lobby.network();
        this.lobby = lobby;
        CoordinatorSettings settings =
                CoordinatorSettings.read(network.folderOf("coordinator-1").resolve("config.yml"));
        redis = RedisClient.create(settings.redis().uri());
        // Redis announces a write when it answers it, which is once it is on the disk.
        var listener = redis.connectPubSub();
        listener.sync().configSet("notify-keyspace-events", "Kh");
        listener.addListener(new RedisPubSubAdapter<>() {
            @Override
            public void message(String channel, String operation) {
                if (operation.equals("hset")) {
                    matchWrites.add(Stopwatch.now());
                }
            }
        });
        listener.sync().subscribe("__keyspace@0__:" + settings.keyPrefix() + ":table:matches");
        bot = network.join(BotProfile.named("Player").lightweight());
    }

    /** Also adds the ways to an arena on the player's own shard, and on {@code other}, to the run. */
    Figure warmStart(ProcessPerMatch process, Stopwatch other) {
        List<Try> near = tries(lobby, plan.effort().times(2), plan.effort().times(5));
        plan.run()
                .add(journey(
                        "to an arena on the player's own shard",
                        near,
                        List.of(
                                stage(
                                        near,
                                        "The lobby's game thread has the command",
                                        false,
                                        each -> each.typed() - each.sent()),
                                stage(
                                        near,
                                        "The match and its world are stored",
                                        true,
                                        each -> each.stored() - each.typed()),
                                stage(
                                        near,
                                        "The shard teleports the player",
                                        true,
                                        each -> each.landed() - each.stored()),
                                stage(
                                        near,
                                        "The client has the ground under its feet",
                                        false,
                                        each -> each.stood() - each.landed()))));
        List<Try> far = tries(other, 1, plan.effort().times(2));
        String how = network.engines().hasProxy() ? "through the proxy" : "with no proxy";
        plan.run()
                .add(journey(
                        "to an arena on another shard, " + how,
                        far,
                        List.of(
                                stage(
                                        far,
                                        "The lobby's game thread has the command",
                                        false,
                                        each -> each.typed() - each.sent()),
                                stage(
                                        far,
                                        "The match and its world are stored",
                                        true,
                                        each -> each.stored() - each.typed()),
                                stage(
                                        far,
                                        "The arena's shard has the new connection",
                                        true,
                                        each -> each.connected() - each.stored()),
                                stage(
                                        far,
                                        "The player has logged in and spawned there",
                                        false,
                                        each -> each.landed() - each.connected()),
                                stage(
                                        far,
                                        "The client has the arena too, after Atoll's teleport",
                                        true,
                                        each -> each.stood() - each.landed()))));

        Latencies starts = spans(near, each -> each.stored() - each.typed());
        double boot = process.boots().medianMillis();
        return new Figure(
                        Key.WARM_START,
                        new Quantity(boot, "ms", "to boot a process"),
                        new Quantity(starts.medianMillis(), "ms", "from `/play` to a stored match in a warm world"))
                .with("atoll", starts.summary())
                .with(
                        "ratio_until_the_teleport",
                        boot / spans(near, each -> each.landed() - each.typed()).medianMillis());
    }

    @Override
    public void close() {
        bot.close();
        redis.shutdown();
    }

    private List<Try> tries(Stopwatch host, int rehearsals, int count) {
        String game = "on-" + host.shard();
        String definition = """
                name: %s
                maps: [%s]
                min-players: 1
                max-players: 1
                full-countdown: 0
                warm-pool: 1
                shard-labels: {name: %s}
                """.formatted(game, Arenas.TEMPLATE, host.shard());
        try {
            Path file = Files.writeString(network.home().resolve(game + ".yml"), definition);
            network.cli().json("game", "apply", file.toString());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        List<Try> tries = new ArrayList<>();
        for (int i = 0; i < rehearsals + count; i++) {
            tries.add(play(game, host));
        }
        network.cli().json("game", "delete", game);
        return tries.subList(rehearsals, tries.size());
    }

    private Try play(String game, Stopwatch host) {
        Patience.await("a warm world")
                .until(() ->
                        network.cli().json("game", "list").path(0).path("warm").asInt() == 1);
        bot.await("be back in the lobby", () -> bot.isSpawned() && bot.floor().isPresent() && !ArenaMap.isSeenBy(bot));
        // Out of step with the ticks, which the waits above follow.
        Time.pass(Duration.ofMillis(random.nextInt(50, 100)));
        matchWrites.clear();
        long sent = Stopwatch.now();
        bot.run("play " + game);
        Patience.await("the bot to stand in the arena")
                .pollInterval(Duration.ofMillis(10))
                .until(() -> ArenaMap.holds(bot));
        long stood = Stopwatch.now();
        List<Stopwatch.Note> atLobby = lobby.take();
        List<Stopwatch.Note> atHost = host.equals(lobby) ? atLobby : host.take();
        JsonNode match = network.cli().json("match", "list").path(0);
        network.cli().json("match", "end", match.path("name").asText());
        return new Try(
                sent,
                first(atLobby, "typed", sent),
                matchWrites.get(0),
                host.equals(lobby) ? 0 : first(atHost, "connected", sent),
                first(atHost, "landed", sent),
                stood);
    }

    private static long first(List<Stopwatch.Note> notes, String kind, long since) {
        return notes.stream()
                .filter(note -> note.is(kind) && note.micros() >= since)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("the shard never saw that the player had " + kind))
                .micros();
    }

    private static Journey journey(String way, List<Try> tries, List<Journey.Stage> stages) {
        Latencies whole = spans(tries, each -> each.stood() - each.sent());
        return new Journey(way, tries.size(), whole.medianMillis(), whole.millisAt(100), stages);
    }

    private static Journey.Stage stage(List<Try> tries, String until, boolean ours, ToLongFunction<Try> micros) {
        return new Journey.Stage(
                until, ours, tries.stream().mapToLong(micros).average().orElseThrow() / 1000);
    }

    private static Latencies spans(List<Try> tries, ToLongFunction<Try> micros) {
        Latencies spans = new Latencies();
        tries.forEach(each -> spans.add(micros.applyAsLong(each) * 1000));
        return spans;
    }
}

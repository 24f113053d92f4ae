package dev.atoll.testbed.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.atoll.testbed.Patience;
import dev.atoll.testbed.bot.Bot;
import dev.atoll.testbed.bot.BotProfile;
import dev.atoll.testbed.network.Cli;
import dev.atoll.testbed.network.CliResult;
import dev.atoll.testbed.network.LocalNetwork;
import dev.atoll.testbed.network.ServerLogs;
import dev.atoll.testbed.network.ServerProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.function.Executable;

/**
 * One fault test. From its start to its end bots play and worlds churn, and it fails if an acknowledged world is lost
 * or doubled, a resident is disconnected, a ghost remains, or a server logs an error that was not expected.
 */
final class Trial implements AutoCloseable {
    private static final AtomicInteger NAMES = new AtomicInteger();

    final LocalNetwork network;
    final Cli cli;
    final String first;
    /** The shard that faults strike. */
    final String second;

    private final Residents residents;
    private final ServerLogs logs;
    private final Churn churn;
    private final ScheduledExecutorService traffic = Executors.newScheduledThreadPool(2);
    private final List<Throwable> violations = new CopyOnWriteArrayList<>();
    private final Set<Bot> protectedBots = ConcurrentHashMap.newKeySet();
    private final List<Bot> guests = new ArrayList<>();
    private final List<Pattern> expectedErrors = new ArrayList<>();
    private final Deque<Executable> undo = new ArrayDeque<>();
    private int paces;

    Trial(LocalNetwork network, Residents residents, ServerLogs logs) {
        this.network = network;
        this.cli = network.cli();
        this.first = network.shardNames().get(0);
        this.second = network.shardNames().get(1);
        this.residents = residents;
        this.logs = logs;
        residents.gather();
        protectedBots.addAll(List.of(residents.anchor(), residents.rover()));
        churn = new Churn(network, residents.rover());
        repeat(churn::step);
        repeat(this::play);
        awaitChurn();
    }

    boolean proxied() {
        return network.engines().hasProxy();
    }

    Bot anchor() {
        return residents.anchor();
    }

    String unique(String prefix) {
        return prefix + (5000 + NAMES.incrementAndGet());
    }

    BotProfile profile() {
        return BotProfile.named(unique("Guest"));
    }

    Bot joinOn(String shard) {
        return joinOn(shard, profile());
    }

    Bot joinOn(String shard, BotProfile profile) {
        guests.add(network.join(profile, shard));
        return guests.get(guests.size() - 1);
    }

    /** Starts to connect, and does not wait. */
    Bot connect(BotProfile profile, int port) {
        guests.add(network.connect(profile, port));
        return guests.get(guests.size() - 1);
    }

    /** Empty also while no coordinator answers. */
    Optional<String> shardOf(Bot bot) {
        return row("player", bot.name()).map(row -> row.path("shard").asText());
    }

    void awaitOn(Bot bot, String shard) {
        bot.await("be on " + shard, () -> bot.isSpawned() && shardOf(bot).equals(Optional.of(shard)));
    }

    void awaitUnready(String shard) {
        Patience.await(shard + " to be out of service")
                .until(() -> row("shard", shard)
                        .filter(row -> row.path("state").asText().equals("ready"))
                        .isEmpty());
    }

    void awaitStatus(String what, Predicate<JsonNode> condition) {
        Patience.await(what).until(() -> {
            CliResult status = cli.runJson("status");
            return status.exit() == 0 && condition.test(status.json());
        });
    }

    /** Waits until the churn has made another world. */
    void awaitChurn() {
        int before = churn.made();
        Patience.await("a world to be made").until(() -> churn.made() > before || !violations.isEmpty());
    }

    /** Shows that the anchor's shard ticks, and that the anchor is still connected to it. */
    void awaitPlay() {
        String line = unique("still playing ");
        Patience.await("the anchor to hear itself").until(() -> {
            anchor().say(line);
            return anchor().chat().stream().anyMatch(heard -> heard.contains(line));
        });
    }

    /** Starts a match for one on the second shard. */
    Bot joinMatch() throws IOException {
        String game = unique("solo");
        Path file = network.home().resolve(game + ".yml");
        Files.writeString(file, "{name: " + game + ", max-players: 1, countdown: 0, shard-labels: {fate: struck}}");
        cli.json("game", "apply", file.toString());
        afterwards(() -> {
            network.awaitWhole();
            cli.json("game", "delete", game);
            matches()
                    .forEach(match -> cli.run("match", "end", match.path("name").asText()));
            Patience.await("the game's worlds to go")
                    .untilAsserted(() -> assertThat(network.folderOf(second).resolve("worlds"))
                            .isDirectoryNotContaining("glob:**/" + game + "*"));
        });
        Bot player = joinOn(second);
        player.run("play " + game);
        player.awaitChat(game + " has started");
        assertThat(shardOf(player)).contains(second);
        return player;
    }

    List<JsonNode> matches() {
        return cli.json("match", "list").valueStream().toList();
    }

    /** The process is frozen until it is thawed through what this returns, or the trial ends. */
    Thaw freeze(String name) {
        ServerProcess process = network.process(name);
        process.freeze();
        afterwards(process::thaw);
        return process::thaw;
    }

    /** Kills a process, and freezes the one that the supervisor starts in its place. */
    Thaw holdDown(String name) {
        churn.excuse(name);
        network.process(name).kill();
        network.process(name).awaitRestart();
        return freeze(name);
    }

    /** Lets a frozen process run on. */
    @FunctionalInterface
    interface Thaw {
        void run();
    }

    /** Has a saboteur act, until the file that this returns is deleted or the trial ends. */
    Path sabotage(String server, String order) throws IOException {
        Path file = Files.createFile(network.folderOf(server).resolve(order));
        afterwards(() -> Files.deleteIfExists(file));
        return file;
    }

    /** The rover may be on its way to a shard when that fails, past the point where a transfer can be undone. */
    void mayLoseRover() {
        protectedBots.remove(residents.rover());
    }

    void mayLoseEveryone() {
        protectedBots.clear();
    }

    void expectErrors(String regex) {
        expectedErrors.add(Pattern.compile(regex));
    }

    /** The last one given runs first. */
    void afterwards(Executable action) {
        undo.push(action);
    }

    String log(String process) {
        return FaultNetwork.read(network.logFolder().resolve(process + ".log"));
    }

    @Override
    public void close() {
        List<Executable> steps = new ArrayList<>(undo);
        steps.add(network::awaitWhole);
        steps.add(this::awaitChurn);
        steps.add(() -> {
            traffic.shutdown();
            Patience.await("the traffic to end").until(traffic::isTerminated);
        });
        guests.forEach(guest -> steps.add(guest::close));
        steps.addAll(List.of(this::checkConnected, churn::settle, this::awaitNoGhosts, this::checkLogs));
        steps.add(() -> assertThat(violations.stream().map(Throwable::toString).distinct())
                .as("what went wrong meanwhile")
                .isEmpty());
        Assertions.assertAll("after the fault", steps);
    }

    private void repeat(Runnable step) {
        Runnable watched = () -> {
            try {
                step.run();
            } catch (RuntimeException | AssertionError e) {
                violations.add(e);
            }
        };
        traffic.scheduleWithFixedDelay(watched, 0, 1500, TimeUnit.MILLISECONDS);
    }

    private void play() {
        checkConnected();
        if (protectedBots.contains(anchor()) && anchor().isSpawned()) {
            var at = anchor().position();
            anchor().walkTo(at.x() + (paces++ % 2 == 0 ? 1 : -1), at.y(), at.z());
        }
    }

    private void checkConnected() {
        for (Bot bot : protectedBots) {
            assertThat(bot.disconnectReason())
                    .as("why %s was disconnected", bot)
                    .isEmpty();
        }
    }

    private void awaitNoGhosts() {
        Patience.await("the player list to match who is connected")
                .untilAsserted(() -> assertThat(network.players())
                        .extracting(row -> row.path("name").asText())
                        .containsExactlyInAnyOrderElementsOf(List.of(anchor(), residents.rover()).stream()
                                .filter(Bot::isSpawned)
                                .map(Bot::name)
                                .toList()));
    }

    private void checkLogs() {
        List<String> errors = new ArrayList<>(logs.newErrors());
        expectedErrors.forEach(expected -> errors.removeIf(expected.asPredicate()));
        assertThat(errors).as("errors in %s", network.logFolder()).isEmpty();
    }

    private Optional<JsonNode> row(String noun, String name) {
        CliResult list = cli.runJson(noun, "list");
        return list.exit() != 0
                ? Optional.empty()
                : list.json()
                        .valueStream()
                        .filter(row -> row.path("name").asText().equals(name))
                        .findFirst();
    }
}

package dev.atoll.testbed.network;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.atoll.testbed.Patience;
import dev.atoll.testbed.bot.Bot;
import dev.atoll.testbed.bot.BotProfile;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.function.Executable;

/**
 * One test's use of the shared network. When the test ends its bots leave, its worlds are deleted and the servers that
 * it killed are waited for. The test then fails if a server has logged an error that it did not expect.
 */
public final class Testbed {
    private static final AtomicInteger NAMES = new AtomicInteger();

    private final LocalNetwork network;
    private final ServerLogs logs;
    private final List<Bot> bots = new ArrayList<>();
    private final List<String> worlds = new ArrayList<>();
    private final Deque<Executable> undo = new ArrayDeque<>();
    private final List<Pattern> expectedErrors = new ArrayList<>();

    Testbed(LocalNetwork network, ServerLogs logs) {
        this.network = network;
        this.logs = logs;
    }

    public LocalNetwork network() {
        return network;
    }

    public Cli cli() {
        return network.cli();
    }

    public boolean hasProxy() {
        return network.engines().hasProxy();
    }

    public String firstShard() {
        return network.shardNames().get(0);
    }

    public String secondShard() {
        return network.shardNames().get(1);
    }

    /** A name that no other test uses and that no other such name starts with: the prefix and four digits. */
    public String unique(String prefix) {
        return prefix + (1000 + NAMES.incrementAndGet());
    }

    /** A profile with a name that is new to the network. */
    public BotProfile profile() {
        return BotProfile.named(unique("Bot"));
    }

    /** Joins a new bot wherever the network puts it, and returns once it stands there. */
    public Bot join() {
        Bot bot = join(profile());
        bot.awaitFloor();
        return bot;
    }

    public Bot join(BotProfile profile) {
        return adopt(network.join(profile));
    }

    /** Joins a new bot, and returns once it stands in the shard's default world. */
    public Bot joinOn(String shard) {
        return joinOn(shard, profile());
    }

    public Bot joinOn(String shard, BotProfile profile) {
        return adopt(network.join(profile, shard));
    }

    /** Starts connecting a bot to a port without waiting, for joins that overlap or are to be refused. */
    public Bot connect(BotProfile profile, int port) {
        return adopt(network.connect(profile, port));
    }

    /** Runs {@code world create} with these options, and returns what it printed. */
    public JsonNode createWorld(String... options) {
        List<String> command = new ArrayList<>(List.of("world", "create"));
        command.addAll(List.of(options));
        JsonNode world = cli().json(command.toArray(String[]::new));
        worlds.add(world.path("name").asText());
        return world;
    }

    /** Makes a void world on a shard, and returns its name. */
    public String createWorldOn(String shard) {
        return createWorld("--name", unique("void-"), "--shard", shard)
                .path("name")
                .asText();
    }

    /** Runs a command that must succeed through {@code atoll exec}, and returns the result of each shard. */
    public JsonNode exec(String command) {
        return cli().json("exec", command);
    }

    /** Waits until {@code player list} has the bot in a world, and the bot's client is at that spot, on a block. */
    public void awaitStanding(Bot bot, String shard, String world) {
        bot.await(
                "stand in " + world + " on " + shard,
                () -> network.player(bot.name())
                        .filter(row -> row.path("shard").asText().equals(shard))
                        .filter(row -> row.path("world").asText().equals(world))
                        .filter(row -> bot.isSpawned()
                                && bot.position().distanceTo(row) < 0.5
                                && bot.floor().isPresent())
                        .isPresent());
    }

    /** Kills a process, and waits until the supervisor has replaced it and the network is whole again. */
    public void crash(String process) {
        network.process(process).kill();
        awaitReturn(process);
    }

    /** Stops a process cleanly, and waits as {@link #crash} does. */
    public void restart(String process) {
        network.process(process).stop();
        awaitReturn(process);
    }

    /** Kills a process and freezes its successor before it can serve, so that it is down until it is thawed. */
    public ServerProcess holdDown(String name) {
        ServerProcess process = network.process(name);
        process.kill();
        process.awaitRestart();
        process.freeze();
        afterwards(process::thaw);
        return process;
    }

    /** Lets this test pass although a server logs errors in which the regular expression is found. */
    public void expectErrors(String regex) {
        expectedErrors.add(Pattern.compile(regex));
    }

    /** Undoes something once the bots have left, whether or not the test passed. The last one given runs first. */
    public void afterwards(Executable action) {
        undo.push(action);
    }

    void finish() {
        List<Executable> steps = new ArrayList<>();
        bots.forEach(bot -> steps.add(bot::close));
        steps.addAll(undo);
        steps.addAll(List.of(network::awaitWhole, this::awaitBotsGone, this::deleteWorlds, this::checkLogs));
        Assertions.assertAll("after the test", steps);
    }

    private void awaitReturn(String process) {
        network.process(process).awaitRestart();
        network.awaitWhole();
    }

    private Bot adopt(Bot bot) {
        bots.add(bot);
        return bot;
    }

    private void awaitBotsGone() {
        List<String> names = bots.stream().map(Bot::name).toList();
        Patience.await(names + " to leave the player list")
                .until(() -> network.players().stream()
                        .noneMatch(row -> names.contains(row.path("name").asText())));
    }

    private void deleteWorlds() {
        for (String world : worlds) {
            if (network.world(world).isPresent()) {
                cli().json("world", "delete", world);
            }
        }
    }

    private void checkLogs() {
        assertThat(logs.newErrors())
                .filteredOn(error -> expectedErrors.stream()
                        .noneMatch(expected -> expected.matcher(error).find()))
                .as("errors in %s", network.logFolder())
                .isEmpty();
    }
}

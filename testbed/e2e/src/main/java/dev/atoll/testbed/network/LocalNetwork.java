package dev.atoll.testbed.network;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.atoll.testbed.Patience;
import dev.atoll.testbed.bot.Bot;
import dev.atoll.testbed.bot.BotHost;
import dev.atoll.testbed.bot.BotProfile;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A network that {@code atoll up} runs in a home of its own, and the bots that play on it. */
public final class LocalNetwork implements AutoCloseable {
    private static final String FAILURE_PREFIX = "atoll: ";

    private final Path home;
    private final Engines engines;
    private final Cli cli;
    private final int port = FreePorts.first();
    private List<String> shardNames = List.of();

    // Guarded by this, since a shutdown hook may close the network while it starts.
    private @Nullable Process up;
    private @Nullable BotHost bots;
    private boolean closed;

    public LocalNetwork(Path home, Engines engines) {
        this.home = home.toAbsolutePath();
        this.engines = engines;
        // These servers live for minutes, which does not repay the optimising compiler.
        String javaOptions = System.getenv().getOrDefault("ATOLL_JAVA_OPTS", "-XX:TieredStopAtLevel=1");
        this.cli = new Cli(Map.of("ATOLL_HOME", this.home.toString(), "ATOLL_JAVA_OPTS", javaOptions));
    }

    /** For a home that is used again: stops what a killed run left there, and empties it. */
    public void clear() {
        cli.run("down").orThrow();
        Folders.delete(home);
    }

    /** Writes a file of settings before the start. {@code file} is relative to the home. */
    public void configure(String file, String text) {
        try {
            Path path = home.resolve(file);
            Files.createDirectories(path.getParent());
            Files.writeString(path, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Returns once players can join. The caller must close the network, also if this fails.
     *
     * @param progress gets each line that {@code atoll up} shows
     * @param options more options for {@code atoll up}, such as {@code --shards 3}
     */
    public void start(Consumer<String> progress, String... options) {
        // The example's custom block makes a shard much slower to start.
        Stream<String> lean = List.of(options).contains("--example") ? Stream.empty() : Stream.of("--no-example");
        startAsAnOperator(progress, Stream.concat(lean, Stream.of(options)).toArray(String[]::new));
    }

    /** As {@link #start}, but it is for {@code atoll up} to decide about the example game. */
    public void startAsAnOperator(Consumer<String> progress, String... options) {
        List<String> arguments =
                new ArrayList<>(List.of("up", "--detach", "--offline-auth", "--port", String.valueOf(port), "--json"));
        arguments.addAll(engines.options());
        arguments.addAll(List.of(options));
        try {
            Process process = launch(arguments);
            String cause = "it gave no reason";
            try (BufferedReader lines = process.errorReader(UTF_8)) {
                for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                    if (line.startsWith(FAILURE_PREFIX)) {
                        cause = line.substring(FAILURE_PREFIX.length());
                    } else {
                        progress.accept(line);
                    }
                }
            }
            if (process.onExit().join().exitValue() != 0) {
                throw new IllegalStateException("the network did not start: " + cause);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        shardNames = shards().stream().map(shard -> shard.path("name").asText()).toList();
    }

    public Path home() {
        return home;
    }

    public Engines engines() {
        return engines;
    }

    public Cli cli() {
        return cli;
    }

    /** Where players join: the proxy, or with none the first shard. */
    public int port() {
        return port;
    }

    /** The shards that it started with, in order. */
    public List<String> shardNames() {
        return shardNames;
    }

    public Path logFolder() {
        return home.resolve("logs");
    }

    /** The working directory of a shard or proxy. */
    public Path folderOf(String server) {
        return home.resolve(server);
    }

    /** A shard, {@code coordinator-1}, {@code redis} or {@code proxy-1}. */
    public ServerProcess process(String name) {
        return new ServerProcess(name, home.resolve("run").resolve(name + ".pid"));
    }

    /** The rows of {@code shard list}. */
    public List<JsonNode> shards() {
        return rows("shard");
    }

    /** The rows of {@code world list}. */
    public List<JsonNode> worlds() {
        return rows("world");
    }

    /** The rows of {@code player list}. */
    public List<JsonNode> players() {
        return rows("player");
    }

    public Optional<JsonNode> shard(String name) {
        return named(name, shards());
    }

    /** Only the names of worlds that Atoll made are unique. */
    public Optional<JsonNode> world(String name) {
        return named(name, worlds());
    }

    public Optional<JsonNode> player(String name) {
        return named(name, players());
    }

    /** Waits for a bot to show in {@code player list}, and returns its row. */
    public JsonNode awaitListed(Bot bot) {
        return Patience.await(bot + " to be listed")
                .until(() -> player(bot.name()), Optional::isPresent)
                .orElseThrow();
    }

    /** Which servers run, with the version that the shards report. */
    public String describe() {
        JsonNode shard = shards().get(0);
        return shardNames.size() + " shards on " + shard.path("engine").asText() + " "
                + shard.path("engineVersion").asText() + (engines.hasProxy() ? ", behind WaterdogPE" : ", no proxy");
    }

    /** Waits until a coordinator leads, every shard is ready and the proxy, if any, is connected. */
    public void awaitWhole() {
        Patience.await("every server to be back")
                .atMost(Patience.BOUND.multipliedBy(2))
                .until(() -> {
                    CliResult status = cli.runJson("status");
                    return status.exit() == 0
                            && status.json().path("readyShards").asInt() == shardNames.size()
                            && status.json().path("proxies").isEmpty() != engines.hasProxy();
                });
    }

    /** Starts connecting a bot to one of this network's ports. */
    public synchronized Bot connect(BotProfile profile, int toPort) {
        requireOpen();
        if (bots == null) {
            bots = BotHost.start(home.resolve("bots.log"));
        }
        return bots.connect(profile, toPort);
    }

    /** Joins a bot as any player would, and returns once it has spawned and is listed. */
    public Bot join(BotProfile profile) {
        return enter(profile, port);
    }

    /** Joins a bot and returns once it stands in the default world of one shard. */
    public Bot join(BotProfile profile, String shard) {
        Bot bot = enter(
                profile,
                engines.hasProxy()
                        ? port
                        : shard(shard).orElseThrow().path("port").asInt());
        if (!awaitListed(bot).path("shard").asText().equals(shard)) {
            cli.json("player", "send", bot.name(), shard);
        }
        bot.awaitFloor();
        return bot;
    }

    /** Stops the bots and every server, including those of a start that is under way. */
    @Override
    public synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        if (bots != null) {
            bots.close();
        }
        if (up != null) {
            up.destroy();
            up.onExit().join();
        }
        cli.run("down").orThrow();
    }

    private Bot enter(BotProfile profile, int toPort) {
        Bot bot = connect(profile, toPort);
        try {
            awaitListed(bot.awaitSpawn());
            return bot;
        } catch (RuntimeException e) {
            bot.close();
            throw e;
        }
    }

    private synchronized Process launch(List<String> arguments) throws IOException {
        requireOpen();
        Files.createDirectories(home);
        up = cli.process(arguments).redirectOutput(Redirect.DISCARD).start();
        return up;
    }

    private void requireOpen() {
        if (closed) {
            throw new IllegalStateException("the network has been stopped");
        }
    }

    private List<JsonNode> rows(String noun) {
        return cli.json(noun, "list").valueStream().toList();
    }

    private static Optional<JsonNode> named(String name, List<JsonNode> rows) {
        return rows.stream()
                .filter(row -> row.path("name").asText().equals(name))
                .findFirst();
    }
}

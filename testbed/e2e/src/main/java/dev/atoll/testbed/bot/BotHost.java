package dev.atoll.testbed.bot;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.atoll.testbed.Checkout;
import dev.atoll.testbed.Patience;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/** The Node process in which bots run. Any thread may use it. It ends when it is closed, or with this JVM. */
public final class BotHost implements AutoCloseable {
    static final ObjectMapper JSON = new ObjectMapper();

    private final Process node;
    private final Path log;
    private final Writer requests;
    private final AtomicLong ids = new AtomicLong();
    private final Map<Long, CompletableFuture<JsonNode>> unanswered = new ConcurrentHashMap<>();

    private BotHost(Process node, Path log) {
        this.node = node;
        this.log = log;
        this.requests = node.outputWriter(UTF_8);
    }

    /** Installs the bots' packages if they are missing, and starts the process with its errors going to a log. */
    public static BotHost start(Path log) {
        try {
            if (node("install.js").inheritIO().start().onExit().join().exitValue() != 0) {
                throw new IllegalStateException("the bots could not be installed");
            }
            Process node = node("host.js")
                    .redirectError(Redirect.appendTo(log.toFile()))
                    .start();
            BotHost host = new BotHost(node, log);
            Thread reader = new Thread(host::readAnswers, "bot-answers");
            reader.setDaemon(true);
            reader.start();
            return host;
        } catch (IOException e) {
            throw new UncheckedIOException("the bots need Node.js 18 or later on the PATH: " + e.getMessage(), e);
        }
    }

    /** Starts connecting a bot to a port on loopback. {@link Bot#awaitSpawn} waits for the outcome. */
    public Bot connect(BotProfile profile, int port) {
        Bot bot = new Bot(this, ids.incrementAndGet(), profile.name());
        bot.ask(
                "create",
                Map.of(
                        "name",
                        profile.name(),
                        "version",
                        profile.version(),
                        "record",
                        profile.recorded(),
                        "light",
                        profile.light(),
                        "host",
                        Bot.HOST,
                        "port",
                        port));
        return bot;
    }

    JsonNode ask(long bot, String operation, Object arguments) {
        long id = ids.incrementAndGet();
        CompletableFuture<JsonNode> answer = new CompletableFuture<>();
        unanswered.put(id, answer);
        try {
            String line = JSON.writeValueAsString(Map.of("id", id, "bot", bot, "op", operation, "args", arguments));
            synchronized (requests) {
                requests.write(line + "\n");
                requests.flush();
            }
            return answer.orTimeout(Patience.BOUND.toSeconds(), TimeUnit.SECONDS)
                    .join();
        } catch (IOException | CompletionException e) {
            throw new IllegalStateException("the bots' process did not answer '" + operation + "'; see " + log, e);
        } finally {
            unanswered.remove(id);
        }
    }

    @Override
    public void close() {
        try {
            requests.close();
            node.onExit().orTimeout(10, TimeUnit.SECONDS).join();
        } catch (IOException | CompletionException e) {
            node.destroyForcibly();
        }
    }

    private void readAnswers() {
        IOException end = new IOException("the process has ended");
        try (BufferedReader lines = node.inputReader(UTF_8)) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                JsonNode answer = JSON.readTree(line);
                CompletableFuture<JsonNode> waiting =
                        unanswered.get(answer.path("id").asLong());
                if (waiting != null) {
                    waiting.complete(answer);
                }
            }
        } catch (IOException e) {
            end.initCause(e);
        }
        unanswered.values().forEach(waiting -> waiting.completeExceptionally(end));
    }

    private static ProcessBuilder node(String script) {
        return new ProcessBuilder("node", script)
                .directory(Checkout.root().resolve("testbed/bots").toFile());
    }
}

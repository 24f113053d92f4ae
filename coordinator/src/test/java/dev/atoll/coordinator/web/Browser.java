package dev.atoll.coordinator.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.atoll.coordinator.local.process.Stopping;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** One tab of headless Chromium, driven over its DevTools protocol. It can reach nothing but loopback. */
final class Browser implements AutoCloseable, WebSocket.Listener {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Duration PATIENCE = Duration.ofSeconds(90);

    private final Process process;
    private final WebSocket socket;
    private final AtomicInteger ids = new AtomicInteger();
    private final Map<Integer, CompletableFuture<JsonNode>> asked = new ConcurrentHashMap<>();
    private final List<JsonNode> events = new CopyOnWriteArrayList<>();
    private final StringBuilder incoming = new StringBuilder();

    /** Skips the test if there is no Chromium. */
    Browser(Path profile) throws IOException {
        Optional<Path> chromium = find();
        assumeTrue(chromium.isPresent(), "Chromium is not on PATH; install it, or name it with -Datoll.chromium=FILE");
        List<String> command = new ArrayList<>(List.of(
                chromium.get().toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--no-proxy-server",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                "--remote-debugging-port=0",
                "--user-data-dir=" + profile,
                "about:blank"));
        if (System.getProperty("user.name").equals("root")) {
            // It does not start as root otherwise.
            command.add(1, "--no-sandbox");
        }
        ProcessBuilder launch = new ProcessBuilder(command);
        launch.environment().put("TMPDIR", profile.toString());
        process = launch.redirectErrorStream(true)
                .redirectOutput(profile.resolve("chromium.log").toFile())
                .start();
        try {
            socket = HttpClient.newHttpClient()
                    .newWebSocketBuilder()
                    .buildAsync(
                            await().atMost(PATIENCE)
                                    .pollInterval(Duration.ofMillis(200))
                                    .ignoreExceptions()
                                    .until(() -> tab(profile), tab -> true),
                            this)
                    .join();
        } catch (RuntimeException e) {
            close();
            throw e;
        }
        List.of("Runtime", "Log", "Network").forEach(domain -> send(domain + ".enable", Map.of()));
        resize(1440, 900);
    }

    void open(URI page) {
        send("Page.navigate", Map.of("url", page.toString()));
        await().atMost(PATIENCE)
                .ignoreExceptions()
                .until(() ->
                        eval("location.protocol + document.readyState").asText().matches("http.*complete"));
    }

    JsonNode eval(String expression) {
        JsonNode answer = send("Runtime.evaluate", Map.of("expression", expression, "returnByValue", true));
        assertThat(answer.has("exceptionDetails")).as("%s", answer).isFalse();
        return answer.at("/result/value");
    }

    /** What can be read in the elements that the selector finds. */
    List<String> texts(String selector) {
        return eval("[...document.querySelectorAll(`" + selector
                        + "`)].filter(e => e.checkVisibility()).map(e => e.innerText.replace(/\\s+/g, ' ').trim())")
                .valueStream()
                .map(JsonNode::asText)
                .toList();
    }

    void awaitText(String selector, String... parts) {
        await().atMost(PATIENCE)
                .pollInterval(Duration.ofMillis(150))
                .untilAsserted(() -> assertThat(String.join("\n", texts(selector)))
                        .as(selector)
                        .contains(parts));
    }

    /** Types over what the field holds. */
    void type(String selector, String text) {
        eval("document.querySelector(`" + selector + "`).select()");
        send("Input.insertText", Map.of("text", text));
    }

    void click(String selector) {
        eval("document.querySelector(`" + selector + "`).click()");
    }

    void resize(int width, int height) {
        send(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    void prefer(String scheme) {
        send(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
    }

    /** Into {@code target/screenshots}, for a person to look at. */
    void screenshot(String name) throws IOException {
        Path file = Files.createDirectories(Path.of("target", "screenshots")).resolve(name + ".png");
        Files.write(
                file,
                Base64.getDecoder()
                        .decode(send("Page.captureScreenshot", Map.of())
                                .get("data")
                                .asText()));
    }

    List<String> requestedAddresses() {
        return eventsOf("Network.requestWillBeSent")
                .map(event -> event.at("/params/request/url").asText())
                .toList();
    }

    /** Uncaught exceptions, and whatever the browser had to block. */
    List<String> faults() {
        return Stream.concat(
                        eventsOf("Runtime.exceptionThrown"),
                        eventsOf("Log.entryAdded")
                                .filter(event ->
                                        event.at("/params/entry/level").asText().equals("error"))
                                .filter(event -> !event.at("/params/entry/source")
                                        .asText()
                                        .equals("network")))
                .map(JsonNode::toString)
                .toList();
    }

    @Override
    public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
        incoming.append(part);
        if (last) {
            try {
                JsonNode message = JSON.readTree(incoming.toString());
                Optional.ofNullable(asked.remove(message.path("id").asInt()))
                        .ifPresentOrElse(answer -> answer.complete(message), () -> events.add(message));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            incoming.setLength(0);
        }
        from.request(1);
        return null;
    }

    @Override
    public void close() {
        List<ProcessHandle> children = process.descendants().toList();
        process.destroyForcibly().onExit().join();
        children.forEach(ProcessHandle::destroyForcibly);
        // They must have let go of the profile before it is deleted.
        await().until(() -> children.stream().noneMatch(Stopping::isRunning));
    }

    private JsonNode send(String method, Map<String, ?> parameters) {
        int id = ids.incrementAndGet();
        CompletableFuture<JsonNode> answer = new CompletableFuture<>();
        asked.put(id, answer);
        socket.sendText(
                        JSON.valueToTree(Map.of("id", id, "method", method, "params", parameters))
                                .toString(),
                        true)
                .join();
        JsonNode message =
                answer.orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS).join();
        assertThat(message.has("error")).as("%s: %s", method, message).isFalse();
        return message.get("result");
    }

    private Stream<JsonNode> eventsOf(String method) {
        return events.stream().filter(event -> event.path("method").asText().equals(method));
    }

    private static URI tab(Path profile) throws IOException {
        String port = Files.readAllLines(profile.resolve("DevToolsActivePort")).get(0);
        try (InputStream list =
                URI.create("http://127.0.0.1:" + port + "/json/list").toURL().openStream()) {
            return JSON.readTree(list)
                    .valueStream()
                    .filter(target -> target.path("type").asText().equals("page"))
                    .map(target -> URI.create(target.get("webSocketDebuggerUrl").asText()))
                    .findFirst()
                    .orElseThrow();
        }
    }

    private static Optional<Path> find() {
        return Optional.ofNullable(System.getProperty("atoll.chromium"))
                .map(Path::of)
                .or(() -> Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .flatMap(folder -> Stream.of("chromium", "chromium-browser", "google-chrome")
                                .map(name -> Path.of(folder, name)))
                        .filter(Files::isExecutable)
                        .findFirst());
    }
}

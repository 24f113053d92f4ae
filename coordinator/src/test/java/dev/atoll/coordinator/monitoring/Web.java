package dev.atoll.coordinator.monitoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.atoll.coordinator.testing.TestNetwork;
import dev.atoll.coordinator.testing.TestRedis;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Collectors;

/** A coordinator's HTTP port, as a client sees it. */
public record Web(URI page, HttpClient client) {
    /** A line for a config file of a test's own. */
    public static final String TOKENS =
            "tokens: {admin: " + TestNetwork.ADMIN_TOKEN + ", viewer: " + TestNetwork.VIEWER_TOKEN + ", shard: "
                    + TestNetwork.SHARD_TOKEN + ", proxy: " + TestNetwork.PROXY_TOKEN + "}";

    /** Gives the network's next coordinator to start an HTTP port. */
    public static Web of(TestNetwork network) {
        int port = TestRedis.freePort();
        network.config("http: {listen: '127.0.0.1:" + port + "'}");
        return new Web(URI.create("http://127.0.0.1:" + port + "/"), HttpClient.newHttpClient());
    }

    public HttpResponse<String> get(String path) {
        return send(HttpRequest.newBuilder(page.resolve(path)));
    }

    public HttpResponse<String> get(String path, String token) {
        return send(HttpRequest.newBuilder(page.resolve(path)).header("Authorization", "Bearer " + token));
    }

    HttpResponse<String> send(HttpRequest.Builder request) {
        return client.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
    }

    /** Each series, as it is written, with its value. */
    public Map<String, Double> scrape() {
        HttpResponse<String> response = get("metrics", TestNetwork.VIEWER_TOKEN);
        assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
        return response.body()
                .lines()
                .filter(line -> !line.startsWith("#"))
                .collect(Collectors.toMap(
                        line -> line.substring(0, line.lastIndexOf(' ')),
                        line -> Double.valueOf(line.substring(line.lastIndexOf(' ') + 1))));
    }

    /** Once the leader reports on the network. */
    public Map<String, Double> settledScrape() {
        return await().pollInterval(Duration.ofMillis(200))
                .until(this::scrape, series -> series.containsKey("atoll_players"));
    }
}

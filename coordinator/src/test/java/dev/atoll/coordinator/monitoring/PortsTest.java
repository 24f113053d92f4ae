package dev.atoll.coordinator.monitoring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.atoll.common.Address;
import dev.atoll.common.link.Channels;
import dev.atoll.coordinator.cli.support.Client;
import dev.atoll.coordinator.server.Coordinator;
import dev.atoll.coordinator.server.CoordinatorSettings;
import dev.atoll.coordinator.testing.TestNetwork;
import dev.atoll.coordinator.testing.TestRedis;
import io.grpc.ManagedChannel;
import io.grpc.StatusException;
import io.grpc.health.v1.HealthCheckRequest;
import io.grpc.health.v1.HealthCheckResponse.ServingStatus;
import io.grpc.health.v1.HealthGrpc;
import io.grpc.reflection.v1.ServerReflectionGrpc;
import io.grpc.reflection.v1.ServerReflectionRequest;
import io.grpc.reflection.v1.ServerReflectionResponse;
import io.grpc.reflection.v1.ServiceResponse;
import java.io.IOException;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class PortsTest {
    @RegisterExtension
    final TestNetwork network = new TestNetwork();

    @Test
    void healthNeedsNoTokenAndTellsALeaderFromAStandby() {
        Web leader = Web.of(network);
        network.address();
        Web standby = Web.of(network);
        Address second = network.standby().address();

        await().until(() -> health(second, "") == ServingStatus.SERVING);
        await().until(() -> health(network.address(), "atoll.v1.StatusService") == ServingStatus.SERVING);
        assertThat(health(network.address(), "")).isEqualTo(ServingStatus.SERVING);
        assertThat(health(second, "atoll.v1.StatusService")).isEqualTo(ServingStatus.NOT_SERVING);
        assertThat(probes(leader)).containsExactly("200 leader", "200 leader", "200 leader");
        assertThat(probes(standby)).containsExactly("200 standby", "200 standby", "503 standby");

        network.stopCoordinator();

        await().until(() -> health(second, "atoll.v1.StatusService") == ServingStatus.SERVING);
        assertThat(probes(standby)).containsOnly("200 leader");
    }

    @Test
    void aCoordinatorWithNoRedisIsAliveButNotReady(@TempDir Path folder) throws IOException {
        Coordinator alone = network.closeAfterTest(new Coordinator(settings(folder, "http: {listen: '127.0.0.1:0'}")));
        Web web = new Web(alone.statusPage().orElseThrow(), HttpClient.newHttpClient());

        assertThat(probes(web)).containsExactly("200 waiting", "503 waiting", "503 waiting");
        assertThat(health(alone.address(), "")).isEqualTo(ServingStatus.NOT_SERVING);
        assertThat(web.scrape()).containsEntry("atoll_redis_reachable", 0.0);
        assertThatThrownBy(() -> new Coordinator(
                        settings(folder, "http: {listen: '" + web.page().getAuthority() + "'}")))
                .hasMessageContaining("cannot listen on " + web.page().getAuthority() + " (http.listen)");
    }

    @Test
    void thereIsNoHttpPortUnlessOneIsSet() {
        assertThat(network.standby().statusPage()).isEmpty();
    }

    @Test
    void dataNeedsATokenInTheHeaderAndNothingCanBeChanged() {
        Web web = Web.of(network);
        network.address();

        for (String path : List.of("metrics", "overview")) {
            assertThat(web.get(path).statusCode()).isEqualTo(401);
            assertThat(web.get(path + "?token=" + TestNetwork.VIEWER_TOKEN).statusCode())
                    .isEqualTo(401);
            assertThat(web.get(path, "not-the-token-at-all").statusCode()).isEqualTo(401);
            assertThat(web.get(path, TestNetwork.SHARD_TOKEN).statusCode()).isEqualTo(403);
            assertThat(web.get(path, TestNetwork.VIEWER_TOKEN).statusCode()).isEqualTo(200);
            assertThat(web.get(path, TestNetwork.ADMIN_TOKEN).statusCode()).isEqualTo(200);
        }
        assertThat(web.send(HttpRequest.newBuilder(web.page()).DELETE()).statusCode())
                .isEqualTo(405);
        assertThat(web.get("Site.class").statusCode()).isEqualTo(404);
        for (String query : List.of("nonsense", "{\"playerLimit\":100000}", "{\"playerLimit\":4294967295}")) {
            assertThat(web.get("overview?" + URLEncoder.encode(query, UTF_8), TestNetwork.VIEWER_TOKEN)
                            .statusCode())
                    .as(query)
                    .isEqualTo(400);
        }
        assertThat(web.get("").headers().firstValue("Content-Security-Policy").orElseThrow())
                .startsWith("default-src 'none'")
                .doesNotContain("unsafe", "http");
    }

    @Test
    void reflectionListsAndDescribesTheServicesToATokenHolder() throws Exception {
        assertThat(reflect(
                                TestNetwork.VIEWER_TOKEN,
                                ServerReflectionRequest.newBuilder().setListServices(""))
                        .getListServicesResponse()
                        .getServiceList())
                .extracting(ServiceResponse::getName)
                .contains("atoll.v1.WorldService", "atoll.v1.BackupService", "grpc.health.v1.Health");
        assertThat(reflect(
                                TestNetwork.VIEWER_TOKEN,
                                ServerReflectionRequest.newBuilder()
                                        .setFileContainingSymbol("atoll.v1.OverviewService"))
                        .getFileDescriptorResponse()
                        .getFileDescriptorProto(0)
                        .toStringUtf8())
                .contains("GetOverview");
        assertThatThrownBy(
                        () -> reflect("", ServerReflectionRequest.newBuilder().setListServices("")))
                .hasMessageContaining("UNAUTHENTICATED");
    }

    private ServerReflectionResponse reflect(String token, ServerReflectionRequest.Builder request)
            throws StatusException, InterruptedException {
        ManagedChannel channel = Channels.open(network.address(), token);
        try {
            var call = ServerReflectionGrpc.newBlockingV2Stub(channel).serverReflectionInfo();
            call.write(request.build());
            return call.read();
        } finally {
            channel.shutdownNow();
        }
    }

    private static CoordinatorSettings settings(Path folder, String more) throws IOException {
        return CoordinatorSettings.read(Files.writeString(
                folder.resolve("config.yml"),
                String.join(
                        "\n",
                        "listen: 127.0.0.1:0",
                        "redis: redis://127.0.0.1:" + TestRedis.freePort(),
                        Web.TOKENS,
                        more)));
    }

    private static List<String> probes(Web web) {
        return Stream.of("healthz", "readyz", "leaderz")
                .map(web::get)
                .map(answer -> answer.statusCode() + " " + answer.body().strip())
                .toList();
    }

    private static ServingStatus health(Address address, String service) {
        return new Client(List.of(address), "")
                .call(channel -> HealthGrpc.newBlockingStub(channel)
                        .check(HealthCheckRequest.newBuilder()
                                .setService(service)
                                .build())
                        .getStatus());
    }
}

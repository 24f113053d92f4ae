package dev.atoll.coordinator.monitoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.atoll.coordinator.server.Coordinator;
import dev.atoll.coordinator.server.CoordinatorSettings;
import dev.atoll.coordinator.testing.TestNetwork;
import dev.atoll.coordinator.testing.TestRedis;
import java.io.IOException;
import java.net.http.HttpClient;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.Base64;
import java.util.List;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class HttpsTest {
    private static final String PASSWORD = "for-tests";

    @RegisterExtension
    final TestNetwork network = new TestNetwork();

    @TempDir
    Path folder;

    @Test
    void thePortSpeaksHttpsAndAStandbyRelaysOverMutualTls() throws Exception {
        HttpClient client =
                HttpClient.newBuilder().sslContext(makeCertificate()).build();
        Web leader = new Web(start().statusPage().orElseThrow(), client);
        await().until(() -> leader.get("leaderz").statusCode() == 200);
        Web standby = new Web(start().statusPage().orElseThrow(), client);

        assertThat(leader.page()).hasScheme("https");
        assertThat(leader.scrape()).containsEntry("atoll_leader", 1.0);
        await().untilAsserted(() -> assertThat(
                        standby.get("overview", TestNetwork.VIEWER_TOKEN).body())
                .contains("\"epoch\":\"1\""));
        assertThat(standby.get("overview").statusCode()).isEqualTo(401);
    }

    private Coordinator start() throws IOException {
        Path config = Files.write(
                folder.resolve("config.yml"),
                List.of(
                        "listen: 127.0.0.1:0",
                        "http: {listen: '127.0.0.1:0'}",
                        "redis: " + TestRedis.shared().uri().toURI(),
                        "key-prefix: " + network.prefix(),
                        "tls: {certificate: certificate.pem, key: key.pem, client-ca: certificate.pem}",
                        Web.TOKENS));
        return network.closeAfterTest(new Coordinator(CoordinatorSettings.read(config)));
    }

    /** One that signs itself. Returns a context that trusts it and shows none of its own. */
    private SSLContext makeCertificate() throws Exception {
        Path file = folder.resolve("keys.p12");
        Process keytool = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "keytool")
                                .toString(),
                        "-genkeypair",
                        "-keyalg",
                        "EC",
                        "-dname",
                        "CN=atoll",
                        "-ext",
                        "san=ip:127.0.0.1",
                        "-storepass",
                        PASSWORD,
                        "-keystore",
                        file.toString())
                .start();
        assertThat(keytool.waitFor()).isZero();
        KeyStore keys = KeyStore.getInstance(file.toFile(), PASSWORD.toCharArray());
        writePem("certificate.pem", "CERTIFICATE", keys.getCertificate("mykey").getEncoded());
        writePem(
                "key.pem",
                "PRIVATE KEY",
                keys.getKey("mykey", PASSWORD.toCharArray()).getEncoded());
        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(keys);
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(null, trust.getTrustManagers(), null);
        return context;
    }

    private void writePem(String name, String kind, byte[] bytes) throws IOException {
        Files.write(
                folder.resolve(name),
                List.of(
                        "-----BEGIN " + kind + "-----",
                        Base64.getMimeEncoder().encodeToString(bytes),
                        "-----END " + kind + "-----"));
    }
}

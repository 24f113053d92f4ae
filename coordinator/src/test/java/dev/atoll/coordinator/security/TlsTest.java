package dev.atoll.coordinator.security;

import static dev.atoll.coordinator.security.Installation.TOKENS;
import static dev.atoll.coordinator.security.Installation.certificate;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.atoll.common.Refusal;
import java.io.IOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.Map;
import okhttp3.tls.HeldCertificate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TlsTest {
    private static final String TLS = TOKENS + "tls:\n  certificate: server.crt\n  key: server.key\n";
    private static final String CA = "ATOLL_TLS_CA";

    @RegisterExtension
    final Installation site = new Installation();

    private HeldCertificate authority;
    private String trusted;

    @BeforeEach
    void issueCertificates() throws IOException {
        authority = site.authority("ca");
        trusted = site.file("ca.crt");
        site.issue("server", certificate(authority, "127.0.0.1"));
    }

    @Test
    void aClientThatCannotTrustTheCoordinatorIsToldWhatToChange() throws IOException {
        site.start(TLS, Map.of());
        site.awaitLeading(CA, trusted);
        site.authority("other");

        assertThat(site.cli("status").err()).contains("it may use TLS: set tls.ca (ATOLL_TLS_CA)");
        assertThat(site.cli("status", CA, site.file("other.crt")).err())
                .contains("not signed by an authority that is trusted here; set tls.ca");
        assertThat(site.cli("status", "ATOLL_TLS", "true").err()).contains("not signed by an authority");
        assertThat(site.cli("status", CA, trusted, "ATOLL_TLS_SERVER_NAME", "elsewhere.test")
                        .err())
                .contains("is for another name", "tls.server-name");
    }

    @Test
    void aClientNeverFallsBackToPlainText() throws IOException {
        site.start(TOKENS, Map.of());
        site.awaitLeading();

        assertThat(site.cli("status", CA, trusted).err()).contains("it does not speak TLS");
    }

    @Test
    void anExpiredCertificateIsNamedAndItsRenewalNeedsNoRestart() throws IOException {
        site.issue("server", certificate(authority, "127.0.0.1").validityInterval(1000, 2000));
        site.start(TLS, Map.of());
        site.awaitSaying("its certificate is out of date", "status", CA, trusted);
        site.shard("one", "token: " + Installation.SHARD + "\ntls: {ca: ca.crt}");

        // Under a new authority, which the running shard must also take up.
        site.issue("server", certificate(site.authority("ca"), "127.0.0.1"));

        site.awaitSaying("\"one\"", "shard list --json", CA, trusted);
    }

    @Test
    void underMutualTlsATokenAloneIsNotEnough() throws IOException {
        site.start(TLS, Map.of("ATOLL_TLS_CLIENT_CA", trusted));
        site.issue("good", certificate(authority, "client.test"));
        site.issue("foreign", certificate(site.authority("other"), "client.test"));
        site.issue("expired", certificate(authority, "client.test").validityInterval(1000, 2000));
        site.awaitLeading(showing("good"));

        assertThat(site.cli("status", CA, trusted).err()).contains("it wants a client certificate", "tls.certificate");
        assertThat(site.cli("status", showing("foreign")).err()).contains("it wants a client certificate");
        assertThat(site.cli("status", showing("expired")).err()).contains("client certificate", "tls.certificate");
    }

    @ParameterizedTest
    @ValueSource(strings = {"RSA", "EC"})
    void keysInOpenSslsOlderFormsServe(String algorithm) throws IOException {
        HeldCertificate.Builder builder = certificate(authority, "127.0.0.1");
        HeldCertificate held = (algorithm.equals("RSA") ? builder.rsa2048() : builder).build();
        // The older form of a P-256 key is what follows the 28 bytes of its PKCS#8 header.
        byte[] wrapped = held.keyPair().getPrivate().getEncoded();
        String key = algorithm.equals("RSA")
                ? held.privateKeyPkcs1Pem()
                : "-----BEGIN EC PRIVATE KEY-----\n"
                        + Base64.getEncoder().encodeToString(Arrays.copyOfRange(wrapped, 28, wrapped.length))
                        + "\n-----END EC PRIVATE KEY-----\n";
        site.write("server.key", key.replace("\n", "\r\n"));
        site.write("server.crt", "\uFEFFsubject=whatever\n" + held.certificatePem());

        site.start(TLS, Map.of());

        site.awaitLeading(CA, trusted);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            certificate: server.crt                      | give both certificate and key
            client-ca: ca.crt                            | needs the coordinator's own certificate
            certificate: server.key, key: server.key     | server.key: holds no certificate
            certificate: server.crt, key: server.crt     | server.crt: holds no private key
            certificate: ca.crt, key: server.key         | server.key: not the key of the certificate
            certificate: server.crt, key: locked.key     | locked.key: the key has a passphrase
            certificate: short.crt, key: server.key      | short.crt: cut short
            certificate: gone.crt, key: server.key       | gone.crt: no such file
            """)
    void aWrongFileIsNamedAtStart(String tls, String cause) throws IOException {
        site.write("locked.key", "-----BEGIN ENCRYPTED PRIVATE KEY-----\nAAAA\n-----END ENCRYPTED PRIVATE KEY-----\n");
        site.write("short.crt", authority.certificatePem().substring(0, 200));

        assertThatThrownBy(() -> site.start(TOKENS + "tls: {" + tls + "}", Map.of()))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(cause);
    }

    private String[] showing(String name) {
        return new String[] {
            CA, trusted, "ATOLL_TLS_CERTIFICATE", site.file(name + ".crt"), "ATOLL_TLS_KEY", site.file(name + ".key")
        };
    }
}

package dev.atoll.coordinator.rpc;

import dev.atoll.common.config.Renewed;
import dev.atoll.common.config.Section;
import dev.atoll.common.config.Variables;
import dev.atoll.common.link.Access;
import dev.atoll.common.tls.ClientTls;
import dev.atoll.common.tls.Pem;
import dev.atoll.common.tls.RenewingContext;
import dev.atoll.common.tls.TlsFiles;
import dev.atoll.common.tls.TlsKeys;
import io.grpc.netty.shaded.io.grpc.netty.NettyServerBuilder;
import io.grpc.netty.shaded.io.netty.handler.ssl.ClientAuth;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import org.slf4j.LoggerFactory;

/** The coordinator's own certificate, and the authority that signs its clients' if it asks for theirs. */
public final class ServerTls {
    private final RenewingContext context;
    private final ClientTls toFellows;
    private final boolean mutual;

    private ServerTls(TlsFiles files, Optional<Path> fellowsAuthority, Optional<String> serverName) {
        Renewed<TlsKeys> keys = files.watch("the TLS certificates");
        keys.reportTo(new Slf4jLog(LoggerFactory.getLogger(ServerTls.class)));
        context = new RenewingContext(keys);
        toFellows = new ClientTls(
                new Renewed<>("the TLS certificates", () -> {
                    TlsKeys own = keys.get();
                    List<X509Certificate> trusted = fellowsAuthority
                            .map(Pem::certificates)
                            .orElseGet(() -> Stream.concat(own.chain().stream(), own.authorities().stream())
                                    .toList());
                    return new TlsKeys(own.chain(), own.key(), trusted);
                }),
                serverName);
        mutual = files.authorities().isPresent();
    }

    /** Empty if TLS is off. */
    public static Optional<ServerTls> read(Section config, Variables variables) {
        Section section = config.inner("tls").only("certificate", "key", "client-ca", "ca", "server-name");
        TlsFiles files = TlsFiles.read(section, "client-ca", variables, "ATOLL_TLS");
        if (files.isEmpty()) {
            return Optional.empty();
        }
        if (files.certificate().isEmpty()) {
            throw section.error("client-ca needs the coordinator's own certificate and key");
        }
        return Optional.of(new ServerTls(
                files, variables.file("ATOLL_TLS_CA", section.get("ca")), ClientTls.serverName(section, variables)));
    }

    /** Follows renewals of the files. */
    public SSLContext context() {
        return context;
    }

    /** For calling another coordinator of this network in the name of whoever bears the token. */
    public Access asClient(String token) {
        return new Access(new Renewed<>("the token", () -> token), Optional.of(toFellows));
    }

    boolean mutual() {
        return mutual;
    }

    /** A client with no certificate gets as far as the gate, which lets it ask for health and tells it the rest. */
    void secure(NettyServerBuilder server) {
        server.sslContext(context.forHttp2(false, mutual ? ClientAuth.OPTIONAL : ClientAuth.NONE));
    }
}

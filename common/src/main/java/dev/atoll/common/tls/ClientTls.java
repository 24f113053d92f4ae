package dev.atoll.common.tls;

import dev.atoll.common.Log;
import dev.atoll.common.config.Renewed;
import dev.atoll.common.config.Section;
import dev.atoll.common.config.Value;
import dev.atoll.common.config.Variables;
import io.grpc.netty.shaded.io.grpc.netty.NettyChannelBuilder;
import io.grpc.netty.shaded.io.netty.handler.ssl.ClientAuth;
import io.grpc.netty.shaded.io.netty.handler.ssl.SslContext;
import java.util.Optional;

/** TLS from a plugin or the CLI to the coordinators. */
public final class ClientTls {
    private final Renewed<TlsKeys> keys;
    private final Optional<String> serverName;
    private final SslContext context;

    public ClientTls(Renewed<TlsKeys> keys, Optional<String> serverName) {
        this.keys = keys;
        this.serverName = serverName;
        this.context = new RenewingContext(keys).forHttp2(true, ClientAuth.NONE);
    }

    /** Reads the {@code tls} key, which is true, false or a mapping. Empty if TLS is off. */
    public static Optional<ClientTls> read(Section config, Variables variables) {
        Optional<Value> configured = config.get("tls");
        boolean detailed = configured.filter(Value::isSection).isPresent();
        Section section =
                detailed ? config.inner("tls").only("ca", "certificate", "key", "server-name") : Section.none();
        TlsFiles files = TlsFiles.read(section, "ca", variables, "ATOLL_TLS");
        Optional<String> serverName = serverName(section, variables);
        boolean on = variables
                .value("ATOLL_TLS")
                .map(Value::flag)
                .orElseGet(() -> detailed
                        || !files.isEmpty()
                        || serverName.isPresent()
                        || configured.map(Value::flag).orElse(false));
        return on ? Optional.of(new ClientTls(files.watch("the TLS certificates"), serverName)) : Optional.empty();
    }

    /** The name to expect in a coordinator's certificate, whatever address it is reached by. */
    public static Optional<String> serverName(Section tls, Variables variables) {
        return variables
                .value("ATOLL_TLS_SERVER_NAME")
                .or(() -> tls.get("server-name"))
                .map(ClientTls::hostName);
    }

    private static String hostName(Value value) {
        String name = value.text().strip();
        if (!name.matches("[A-Za-z0-9]([A-Za-z0-9.-]{0,251}[A-Za-z0-9])?")) {
            throw value.error("expected a host name with no port, not '" + name + "'");
        }
        return name;
    }

    public void secure(NettyChannelBuilder channel) {
        channel.sslContext(context);
        serverName.ifPresent(channel::overrideAuthority);
    }

    public void reportTo(Log log) {
        keys.reportTo(log);
    }
}

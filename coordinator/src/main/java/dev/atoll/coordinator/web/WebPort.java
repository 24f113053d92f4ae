package dev.atoll.coordinator.web;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import dev.atoll.common.Address;
import dev.atoll.common.Refusal;
import dev.atoll.common.link.Access;
import dev.atoll.coordinator.monitoring.Monitoring;
import dev.atoll.coordinator.rpc.Credentials;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import javax.net.ssl.SSLContext;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The HTTP port, which is HTTPS if the coordinator has a certificate. Its threads never hold up the loop. */
public final class WebPort implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(WebPort.class);
    private static final int THREADS = 64;
    private static final int WAITING = 256;

    static {
        // The JDK's server takes its limits from these alone, and has none by default. Times are in seconds.
        Map.of(
                        "sun.net.httpserver.maxReqTime", "10",
                        "sun.net.httpserver.maxRspTime", "30",
                        "sun.net.httpserver.maxReqHeaderSize", "16384",
                        "sun.net.httpserver.nodelay", "true",
                        "jdk.httpserver.maxConnections", "1024")
                .forEach(System.getProperties()::putIfAbsent);
    }

    private final HttpServer server;
    private final ThreadPoolExecutor threads;
    private final Relay relay;
    private final URI page;

    /** {@code peerAccess} says how to reach another coordinator with a token. */
    public WebPort(
            HttpSettings settings,
            Optional<SSLContext> tls,
            Credentials credentials,
            Monitoring monitoring,
            Function<String, Access> peerAccess) {
        Address address = settings.listen();
        server = bind(address, tls);
        page = URI.create((tls.isPresent() ? "https://" : "http://")
                + new Address(address.host(), server.getAddress().getPort()) + "/");
        relay = new Relay(peerAccess);
        threads = new ThreadPoolExecutor(
                THREADS,
                THREADS,
                5,
                TimeUnit.SECONDS,
                new ArrayBlockingQueue<>(WAITING),
                new ThreadFactoryBuilder()
                        .setNameFormat("atoll-http-%d")
                        .setDaemon(true)
                        .build());
        threads.allowCoreThreadTimeOut(true);
        server.setExecutor(threads);
        server.createContext(
                "/",
                new Site(credentials, monitoring.lookout(), monitoring.metrics().orElseThrow(), relay));
        server.start();
        LOG.info("The status page is at {}", page);
    }

    public URI page() {
        return page;
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
        relay.close();
    }

    private static HttpServer bind(Address address, Optional<SSLContext> tls) {
        InetSocketAddress socket = new InetSocketAddress(address.host(), address.port());
        try {
            if (tls.isEmpty()) {
                return HttpServer.create(socket, 0);
            }
            HttpsServer secured = HttpsServer.create(socket, 0);
            secured.setHttpsConfigurator(new HttpsConfigurator(tls.get()));
            return secured;
        } catch (IOException e) {
            throw Refusal.failed("cannot listen on " + address + " (http.listen): " + e.getMessage());
        }
    }
}

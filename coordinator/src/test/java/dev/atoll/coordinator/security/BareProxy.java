package dev.atoll.coordinator.security;

import static org.awaitility.Awaitility.await;

import com.google.protobuf.Empty;
import com.google.protobuf.Message;
import dev.atoll.common.Log;
import dev.atoll.common.link.Link;
import dev.atoll.common.link.LinkSettings;
import dev.atoll.common.loop.ThreadLoop;
import dev.atoll.coordinator.rpc.Slf4jLog;
import dev.atoll.coordinator.testing.TestNetwork;
import dev.atoll.v1.LinkServiceGrpc;
import dev.atoll.v1.ProxySnapshot;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.slf4j.LoggerFactory;

/** A proxy's link, with only the handlers that a test gives it. */
final class BareProxy implements AutoCloseable {
    private static final Log LOG = new Slf4jLog(LoggerFactory.getLogger(BareProxy.class));

    private final ThreadLoop loop = new ThreadLoop("bare-proxy", fault -> LOG.error("A task failed", fault));
    private final Link link;

    BareProxy(TestNetwork network, String name, Consumer<Link> setUp) {
        LinkSettings settings = new LinkSettings(List.of(network.address()), TestNetwork.PROXY_TOKEN, name);
        link = new Link(LinkServiceGrpc.getLinkProxyMethod(), settings, loop, LOG);
        setUp.accept(link);
        loop.execute(() -> link.start(ProxySnapshot::getDefaultInstance));
        await().until(() -> CompletableFuture.supplyAsync(() -> link.channel().isPresent(), loop)
                .join());
    }

    /** Returns once the coordinator has handled it. */
    void notice(Message body) {
        loop.execute(() -> link.coordinator().notice(body));
        call(Empty.getDefaultInstance()).exceptionally(unsupported -> null).join();
    }

    CompletableFuture<Empty> call(Message body) {
        return CompletableFuture.supplyAsync(
                        () -> link.coordinator().call(body, Empty.class, Duration.ofSeconds(30)), loop)
                .thenCompose(answer -> answer);
    }

    @Override
    public void close() {
        loop.execute(link::close);
        loop.closeAndWait(Duration.ofSeconds(30));
    }
}

package dev.atoll.coordinator.rpc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.protobuf.Any;
import com.google.protobuf.Empty;
import dev.atoll.common.Address;
import dev.atoll.common.Log;
import dev.atoll.common.link.Handlers;
import dev.atoll.common.link.Link;
import dev.atoll.common.link.LinkSettings;
import dev.atoll.common.link.Peer;
import dev.atoll.common.loop.ThreadLoop;
import dev.atoll.v1.LinkServiceGrpc;
import dev.atoll.v1.ShowText;
import io.grpc.Server;
import io.grpc.netty.shaded.io.grpc.netty.NettyServerBuilder;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.slf4j.LoggerFactory;

/** Real links over a real socket, flooded with more than any game would send. */
class SlowConsumerTest implements Links.Members<String> {
    private static final Log LOG = new Slf4jLog(LoggerFactory.getLogger(SlowConsumerTest.class));
    private static final Duration WAIT = Duration.ofSeconds(60);
    private static final ShowText FLOOD =
            ShowText.newBuilder().setText("x".repeat(64 << 10)).build();

    private final Deque<Runnable> cleanUp = new ArrayDeque<>();
    private final ThreadLoop loop = loop("coordinator");
    private final Map<String, Peer> peers = new ConcurrentHashMap<>();
    private final List<String> events = new CopyOnWriteArrayList<>();

    @Override
    public String joined(String name, Peer peer, Any snapshot) {
        peers.put(name, peer);
        events.add(name + " joined");
        return name;
    }

    @Override
    public void left(String name) {
        events.add(name + " left");
    }

    @AfterEach
    void close() {
        cleanUp.forEach(Runnable::run);
    }

    @Test
    void aPeerThatStopsReadingIsCutOffAndResynchronisedWhileTheOthersAreServed() throws IOException {
        Links<String> links = new Links<>("shard", loop, 1, this, new Handlers<>());
        Server server = NettyServerBuilder.forAddress(new InetSocketAddress("127.0.0.1", 0))
                .executor(loop)
                .addService(new LinkService(links, links))
                .build()
                .start();
        cleanUp.push(server::shutdownNow);
        link("quick", server);
        CompletableFuture<Void> recovery = new CompletableFuture<>();
        link("slow", server).execute(recovery::join);
        cleanUp.push(() -> recovery.complete(null));

        // 128 MiB is well beyond the backlog, the plugin's inbox and the sockets' buffers together.
        for (int round = 0; round < 128 && !events.contains("slow left"); round++) {
            CompletableFuture.supplyAsync(this::floodOneMebibyte, loop)
                    .thenCompose(answer -> answer)
                    .join();
        }
        assertThat(events).containsExactly("quick joined", "slow joined", "slow left");

        recovery.complete(null);
        await().atMost(WAIT).until(() -> events.size() == 4);
        assertThat(events).endsWith("slow joined");
    }

    /** Completes when the quick one has read it all. */
    private CompletableFuture<Empty> floodOneMebibyte() {
        for (int i = 0; i < 16; i++) {
            peers.values().forEach(peer -> peer.notice(FLOOD));
        }
        return peers.get("quick").call(Empty.getDefaultInstance(), Empty.class, WAIT);
    }

    private ThreadLoop link(String name, Server server) {
        ThreadLoop own = loop(name);
        LinkSettings settings =
                new LinkSettings(List.of(new Address("127.0.0.1", server.getPort())), "any-token-will-do", name);
        Link link = new Link(LinkServiceGrpc.getLinkShardMethod(), settings, own, LOG);
        link.onOrder(Empty.class, call -> {});
        own.execute(() -> link.start(Empty::getDefaultInstance));
        cleanUp.push(() -> own.execute(link::close));
        await().atMost(WAIT).until(() -> peers.containsKey(name));
        return own;
    }

    private ThreadLoop loop(String name) {
        ThreadLoop made = new ThreadLoop(name, fault -> LOG.error("A task failed", fault));
        cleanUp.push(() -> made.closeAndWait(WAIT));
        return made;
    }
}

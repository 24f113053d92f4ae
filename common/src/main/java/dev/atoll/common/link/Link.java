package dev.atoll.common.link;

import static java.util.Objects.requireNonNull;

import com.google.protobuf.Any;
import com.google.protobuf.Message;
import dev.atoll.common.Address;
import dev.atoll.common.Log;
import dev.atoll.common.loop.Futures;
import dev.atoll.common.loop.Loop;
import dev.atoll.v1.Frame;
import dev.atoll.v1.Hello;
import io.grpc.CallOptions;
import io.grpc.Channel;
import io.grpc.ManagedChannel;
import io.grpc.MethodDescriptor;
import io.grpc.Status;
import io.grpc.stub.ClientCallStreamObserver;
import io.grpc.stub.ClientCalls;
import io.grpc.stub.ClientResponseObserver;
import java.time.Duration;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A plugin's link to whichever coordinator leads. It reconnects by itself, and never blocks. Its methods are called on
 * the plugin's loop, where its handlers also run.
 */
public final class Link implements AutoCloseable {
    private static final long MIN_RETRY_MILLIS = 100;
    private static final long MAX_RETRY_MILLIS = 1000;
    private static final Duration HANDSHAKE_LIMIT = Duration.ofSeconds(15);
    /** How many frames may wait for the loop. Beyond that they wait in the coordinator, which bounds them. */
    private static final int INBOX = 256;

    private final MethodDescriptor<Frame, Frame> method;
    private final LinkSettings settings;
    private final Loop loop;
    private final Log log;
    private final String instance = UUID.randomUUID().toString();
    private final Handlers<Link> handlers = new Handlers<>();
    private final Peer coordinator;
    private @Nullable Attempt current;
    private int attempts;
    private long retryMillis = MIN_RETRY_MILLIS;
    private final Set<String> complaints = new HashSet<>();
    private boolean closed;

    public Link(MethodDescriptor<Frame, Frame> method, LinkSettings settings, Loop loop, Log log) {
        this.method = method;
        this.settings = settings;
        this.loop = loop;
        this.log = log;
        this.coordinator = new Peer("the coordinator", loop, log);
    }

    public Peer coordinator() {
        return coordinator;
    }

    public <Q extends Message> void onCall(Class<Q> type, Function<Q, CompletableFuture<? extends Message>> handler) {
        handlers.onCall(type, (link, body) -> handler.apply(body));
    }

    /** For a call whose work is done, and answered with Empty, when the handler returns. */
    public <Q extends Message> void onOrder(Class<Q> type, Consumer<Q> handler) {
        onCall(type, body -> {
            handler.accept(body);
            return Futures.done();
        });
    }

    public <N extends Message> void onNotice(Class<N> type, Consumer<N> handler) {
        handlers.onNotice(type, (link, body) -> handler.accept(body));
    }

    /** The channel to the leader, for transfers that are too large for the link. Empty while the link is down. */
    public Optional<Channel> channel() {
        return Optional.ofNullable(current).filter(attempt -> attempt.welcomed).map(attempt -> attempt.channel);
    }

    /** {@code snapshot} is asked for on each connect; notices sent after it has returned are ordered after it. */
    public void start(Supplier<? extends Message> snapshot) {
        connect(nextAddress(), snapshot);
    }

    @Override
    public void close() {
        closed = true;
        if (current != null) {
            current.end();
        }
        coordinator.abandon();
    }

    private Address nextAddress() {
        return settings.coordinators()
                .get(Math.floorMod(attempts++, settings.coordinators().size()));
    }

    private void connect(Address address, Supplier<? extends Message> snapshot) {
        if (!closed) {
            Attempt attempt = new Attempt(address, snapshot);
            current = attempt;
            ClientCalls.asyncBidiStreamingCall(attempt.channel.newCall(method, CallOptions.DEFAULT), attempt);
        }
    }

    /** One stream. gRPC calls it on its own threads, and it hands everything to the loop. */
    private final class Attempt implements ClientResponseObserver<Frame, Frame> {
        private final Address address;
        private final Supplier<? extends Message> snapshot;
        private final ManagedChannel channel;
        private final Loop.Timer handshake;
        private @Nullable ClientCallStreamObserver<Frame> stream;
        private boolean greeted;
        private boolean welcomed;
        private boolean ended;

        Attempt(Address address, Supplier<? extends Message> snapshot) {
            this.address = address;
            this.snapshot = snapshot;
            this.channel = Channels.open(address, settings.token());
            this.handshake = loop.after(HANDSHAKE_LIMIT, () -> retry("it did not answer", Optional.empty()));
        }

        @Override
        public void beforeStart(ClientCallStreamObserver<Frame> requests) {
            stream = requests;
            requests.disableAutoRequestWithInitial(INBOX);
            requests.setOnReadyHandler(() -> loop.execute(() -> greet(requests)));
        }

        @Override
        public void onNext(Frame frame) {
            loop.execute(() -> receive(frame));
        }

        @Override
        public void onError(Throwable failure) {
            loop.execute(
                    () -> retry(Channels.describe(Status.fromThrowable(failure)), Channels.leaderNamedBy(failure)));
        }

        @Override
        public void onCompleted() {
            loop.execute(() -> retry("it closed the link", Optional.empty()));
        }

        private void greet(ClientCallStreamObserver<Frame> requests) {
            if (greeted || ended) {
                return;
            }
            greeted = true;
            Outbox outbox =
                    new Outbox(requests, () -> loop.execute(() -> retry("it stopped reading", Optional.empty())));
            outbox.accept(Frame.newBuilder()
                    .setHello(Hello.newBuilder()
                            .setName(settings.name())
                            .setInstance(instance)
                            .setSnapshot(Any.pack(snapshot.get())))
                    .build());
            coordinator.attach(outbox);
        }

        private void receive(Frame frame) {
            if (ended) {
                return;
            }
            requireNonNull(stream).request(1);
            if (frame.hasWelcome()) {
                welcomed = true;
                handshake.cancel();
                retryMillis = MIN_RETRY_MILLIS;
                complaints.clear();
                log.info("Linked to the coordinator at " + address + " as " + settings.name());
            } else {
                coordinator.receive(frame, handlers, Link.this);
            }
        }

        private void retry(String cause, Optional<Address> leader) {
            if (ended) {
                return;
            }
            end();
            String complaint = "No link to the coordinator at " + address + ": " + cause;
            if (complaints.add(complaint)) {
                log.warn(complaint + ". Play goes on; retrying.");
            }
            // Jitter keeps a whole network from reconnecting in the same instant.
            long delay = ThreadLocalRandom.current().nextLong(retryMillis / 2, retryMillis);
            retryMillis = Math.min(MAX_RETRY_MILLIS, retryMillis * 2);
            Address next = leader.orElseGet(Link.this::nextAddress);
            loop.after(Duration.ofMillis(delay), () -> connect(next, snapshot));
        }

        private void end() {
            ended = true;
            current = null;
            handshake.cancel();
            coordinator.detach();
            channel.shutdownNow();
        }
    }
}

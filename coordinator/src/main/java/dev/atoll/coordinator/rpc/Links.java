package dev.atoll.coordinator.rpc;

import com.google.protobuf.Any;
import dev.atoll.common.Names;
import dev.atoll.common.Refusal;
import dev.atoll.common.link.Channels;
import dev.atoll.common.link.Handlers;
import dev.atoll.common.link.Outbox;
import dev.atoll.common.link.Peer;
import dev.atoll.common.loop.Loop;
import dev.atoll.v1.Frame;
import dev.atoll.v1.Hello;
import dev.atoll.v1.NameDisputed;
import dev.atoll.v1.Welcome;
import io.grpc.Status;
import io.grpc.stub.ServerCallStreamObserver;
import io.grpc.stub.StreamObserver;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The streams of one kind of plugin. {@code S} is what the coordinator keeps about one while it is connected. */
public final class Links<S> {
    private static final Logger LOG = LoggerFactory.getLogger(Links.class);
    /** How long a plugin may be away and still be sent the calls that it had not answered. */
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    /** How long a name that has just become free is kept from a plugin that was turned away for using it. */
    private static final Duration RESERVED = Duration.ofSeconds(10);

    /** Told as plugins come and go. One name is never joined twice without leaving in between. */
    public interface Members<S> {
        S joined(String name, Peer peer, Any snapshot);

        void left(S member);
    }

    private record Instance(String id, Peer peer) {}

    private final String kind;
    private final Loop loop;
    private final long epoch;
    private final Members<S> members;
    private final Handlers<S> handlers;
    private final Map<String, Instance> instances = new HashMap<>();
    private final Map<String, Connection> connections = new HashMap<>();
    private final Map<String, Loop.Timer> absences = new HashMap<>();
    private final Map<String, Instant> freedAt = new HashMap<>();
    private final Instant termStart;

    public Links(String kind, Loop loop, long epoch, Members<S> members, Handlers<S> handlers) {
        this.kind = kind;
        this.loop = loop;
        this.epoch = epoch;
        this.termStart = loop.now();
        this.members = members;
        this.handlers = handlers;
    }

    public StreamObserver<Frame> accept(StreamObserver<Frame> responses) {
        return new Connection((ServerCallStreamObserver<Frame>) responses);
    }

    /** The same peer for the same process, so that its calls resume, and a new one after a restart. */
    private Peer peerFor(String key, Hello hello) {
        Optional.ofNullable(absences.remove(key)).ifPresent(Loop.Timer::cancel);
        Instance known = instances.get(key);
        if (known != null && known.id().equals(hello.getInstance())) {
            return known.peer();
        }
        forget(key);
        Peer peer = new Peer(kind + " " + hello.getName(), loop, new Slf4jLog(LOG));
        instances.put(key, new Instance(hello.getInstance(), peer));
        return peer;
    }

    private void forget(String key) {
        absences.remove(key);
        freedAt.remove(key);
        Optional.ofNullable(instances.remove(key))
                .ifPresent(instance -> instance.peer().abandon());
    }

    private final class Connection implements StreamObserver<Frame> {
        private final ServerCallStreamObserver<Frame> responses;
        private final Outbox outbox;
        private final Optional<Caller> caller = Caller.current();
        private Hello hello = Hello.getDefaultInstance();
        private @Nullable Peer peer;
        private @Nullable S member;
        private boolean ended;

        Connection(ServerCallStreamObserver<Frame> responses) {
            this.responses = responses;
            // Deferred, because the overflow is noticed in the middle of someone else's send.
            outbox = new Outbox(
                    responses,
                    () -> loop.execute(() -> cut(Status.RESOURCE_EXHAUSTED.withDescription("it fell behind"))));
            responses.setOnCancelHandler(() -> end("the connection closed"));
        }

        @Override
        public void onNext(Frame frame) {
            if (ended) {
                return;
            }
            try {
                if (peer != null && member != null) {
                    peer.receive(frame, handlers, member);
                } else {
                    greet(frame.getHello());
                }
            } catch (RuntimeException e) {
                // What we hold of this plugin's state may now be wrong. A new snapshot puts it right.
                Refusal refusal = Refusal.from(e);
                if (refusal.unforeseen()) {
                    LOG.error("Could not handle a frame from {} {}", kind, hello.getName(), e);
                }
                cut(refusal.toStatus());
            }
        }

        @Override
        public void onError(Throwable failure) {
            end("the connection closed");
        }

        @Override
        public void onCompleted() {
            cut(Status.UNAVAILABLE.withDescription("it closed the link"));
        }

        private void greet(Hello greeting) {
            String key = Names.key(Names.require(kind, greeting.getName()));
            caller.ifPresent(bearer -> bearer.goBy(greeting.getName()));
            Connection earlier = connections.get(key);
            if (earlier != null && !earlier.hello.getInstance().equals(greeting.getInstance())) {
                earlier.outbox.accept(Frame.newBuilder()
                        .setNotice(Any.pack(NameDisputed.getDefaultInstance()))
                        .build());
                cut(Status.ALREADY_EXISTS.withDescription(
                        "another " + kind + " named " + greeting.getName() + " is connected; give each its own name"));
                return;
            }
            if (earlier == null
                    && greeting.getTurnedAway()
                    && freedAt.getOrDefault(key, termStart).plus(RESERVED).isAfter(loop.now())) {
                cut(Status.ALREADY_EXISTS.withDescription("the name " + greeting.getName()
                        + " is kept for a moment for the " + kind + " that had it; give each its own name"));
                return;
            }
            if (earlier != null) {
                earlier.cut(Status.ABORTED.withDescription("it reconnected"));
            }
            hello = greeting;
            connections.put(key, this);
            peer = peerFor(key, greeting);
            outbox.accept(Frame.newBuilder()
                    .setWelcome(Welcome.newBuilder().setEpoch(epoch))
                    .build());
            peer.attach(outbox);
            member = members.joined(greeting.getName(), peer, greeting.getSnapshot());
            LOG.info("{} {} connected", kind, greeting.getName());
        }

        private void cut(Status status) {
            if (!ended) {
                end(Channels.describe(status));
                responses.onError(status.asRuntimeException());
            }
        }

        private void end(String cause) {
            boolean first = !ended;
            ended = true;
            outbox.close();
            if (first && peer != null) {
                String key = Names.key(hello.getName());
                connections.remove(key);
                freedAt.put(key, loop.now());
                peer.detach();
                absences.put(key, loop.after(PATIENCE, () -> forget(key)));
                LOG.info("{} {} disconnected: {}", kind, hello.getName(), cause);
                if (member != null) {
                    members.left(member);
                }
            }
        }
    }
}

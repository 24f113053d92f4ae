package dev.atoll.coordinator.simulation;

import dev.atoll.common.link.Channels;
import dev.atoll.v1.Frame;
import io.grpc.ClientCall;
import io.grpc.Metadata;
import io.grpc.MethodDescriptor;
import io.grpc.ServerCall;
import io.grpc.ServerMethodDefinition;
import io.grpc.Status;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.SplittableRandom;

/** One gRPC call, from a real stub to the real gate: in order, late, at times twice, and until it breaks. */
final class Stream<Q, A> extends ClientCall<Q, A> {
    private static final Status BROKEN = Status.UNAVAILABLE.withCause(new IOException("the connection failed"));
    private static final Duration RETRANSMIT = Duration.ofMillis(300);

    private final Wires wires;
    private final Timeline time;
    private final Node client;
    private final String token;
    private final String serverName;
    private final MethodDescriptor<Q, A> method;
    /** Its own, so that the order in which a coordinator walks a hash set changes nothing. */
    private final SplittableRandom random;

    private final Direction up = new Direction();
    private final Direction down = new Direction();
    private Listener<A> caller;
    private Node server;
    private ServerCall.Listener<Q> callee;
    private boolean clientDone;
    private boolean serverDone;
    private boolean broken;
    private int stalledSeconds;

    Stream(Wires wires, Node client, String token, String serverName, MethodDescriptor<Q, A> method) {
        this.wires = wires;
        this.time = wires.time();
        this.client = client;
        this.token = token;
        this.serverName = serverName;
        this.method = method;
        this.random = client.random().split();
    }

    boolean touches(String name) {
        return client.name().equals(name) || serverName.equals(name);
    }

    void keepAlive(long limitSeconds) {
        boolean silent = stalled() || client.dead() || (server != null && server.dead());
        stalledSeconds = silent ? stalledSeconds + 1 : 0;
        if (stalledSeconds >= limitSeconds) {
            reset();
        }
    }

    /** Each end finds out in its own time. */
    void reset() {
        broken = true;
        wires.ended(this);
        time.at(time.nanos() + delay(), () -> closeClient(BROKEN, new Metadata()));
        time.at(time.nanos() + delay(), this::cancelServer);
    }

    @Override
    public void start(Listener<A> listener, Metadata headers) {
        caller = listener;
        headers.put(Channels.AUTHORIZATION, Channels.BEARER + token);
        up.send(() -> accept(headers));
    }

    @Override
    public void sendMessage(Q message) {
        Runnable delivery = () -> onServer(() -> callee.onMessage(message));
        up.send(delivery);
        if (duplicates(message)) {
            up.send(delivery);
        }
    }

    @Override
    public void halfClose() {
        up.send(() -> onServer(() -> callee.onHalfClose()));
    }

    @Override
    public void cancel(String message, Throwable cause) {
        if (!clientDone) {
            closeClient(Status.CANCELLED, new Metadata());
            up.send(this::cancelServer);
        }
    }

    @Override
    public void request(int count) {}

    private void accept(Metadata headers) {
        Wires.Server found = wires.server(serverName);
        if (found == null || found.node().dead()) {
            reset();
            return;
        }
        server = found.node();
        down.send(() -> onClient(caller::onReady));
        onServer(() -> {
            @SuppressWarnings("unchecked")
            var definition = (ServerMethodDefinition<Q, A>) found.gate().lookupMethod(method.getFullMethodName(), null);
            callee = definition.getServerCallHandler().startCall(new Answering(definition), headers);
        });
    }

    private void onServer(Runnable step) {
        server.execute(() -> {
            if (!serverDone) {
                step.run();
            }
        });
    }

    private void onClient(Runnable step) {
        if (!clientDone && !client.dead()) {
            step.run();
        }
    }

    private void closeClient(Status status, Metadata trailers) {
        onClient(() -> {
            clientDone = true;
            caller.onClose(status, trailers);
        });
    }

    private void cancelServer() {
        wires.ended(this);
        if (server != null) {
            onServer(() -> {
                serverDone = true;
                callee.onCancel();
            });
        }
    }

    private boolean duplicates(Object message) {
        return message instanceof Frame frame
                && (frame.hasCall() || frame.hasReply())
                && random.nextDouble() < wires.duplication();
    }

    private boolean stalled() {
        Wires.Server found = wires.server(serverName);
        return client.frozen() || (found != null && found.node().frozen()) || wires.isCut(client.name(), serverName);
    }

    private long delay() {
        return random.nextLong(100_000, wires.longestDelayMillis() * 1_000_000);
    }

    private final class Direction {
        private final Queue<Runnable> inFlight = new ArrayDeque<>();
        private int overdue;

        void send(Runnable delivery) {
            inFlight.add(delivery);
            time.at(time.nanos() + delay(), () -> {
                if (overdue++ == 0) {
                    deliver();
                }
            });
        }

        private void deliver() {
            if (!broken && stalled()) {
                time.after(RETRANSMIT, this::deliver);
                return;
            }
            for (; overdue > 0 && !broken; overdue--) {
                inFlight.remove().run();
            }
        }
    }

    private final class Answering extends ServerCall<Q, A> {
        private final ServerMethodDefinition<Q, A> definition;

        Answering(ServerMethodDefinition<Q, A> definition) {
            this.definition = definition;
        }

        @Override
        public void sendMessage(A message) {
            Runnable delivery = () -> onClient(() -> caller.onMessage(message));
            down.send(delivery);
            if (duplicates(message)) {
                down.send(delivery);
            }
        }

        @Override
        public void close(Status status, Metadata trailers) {
            serverDone = true;
            down.send(() -> {
                wires.ended(Stream.this);
                closeClient(status, trailers);
            });
        }

        @Override
        public boolean isCancelled() {
            return serverDone;
        }

        @Override
        public MethodDescriptor<Q, A> getMethodDescriptor() {
            return definition.getMethodDescriptor();
        }

        @Override
        public void request(int count) {}

        @Override
        public void sendHeaders(Metadata headers) {}
    }
}

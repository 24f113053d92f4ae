package dev.atoll.coordinator.simulation;

import dev.atoll.common.Address;
import dev.atoll.common.link.Channels;
import dev.atoll.coordinator.rpc.Gate;
import io.grpc.CallOptions;
import io.grpc.ClientCall;
import io.grpc.ManagedChannel;
import io.grpc.MethodDescriptor;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/** The network between clients and coordinators. A coordinator's address is its name. */
final class Wires {
    /** A keep-alive is sent after the first of these and given up on after the second. */
    private static final long DEAD_AFTER_SECONDS = 2 * Channels.KEEP_ALIVE.toSeconds();

    record Server(Node node, Gate gate) {}

    private final Timeline time;
    private final Map<String, Server> servers = new HashMap<>();
    private final Set<Stream<?, ?>> streams = new LinkedHashSet<>();
    private final List<Set<String>> cuts = new ArrayList<>();
    private long longestDelayMillis = 3;
    private double duplication;

    Wires(Timeline time) {
        this.time = time;
        new Node(time, "keep-alive")
                .every(
                        Duration.ofSeconds(1),
                        () -> List.copyOf(streams).forEach(stream -> stream.keepAlive(DEAD_AFTER_SECONDS)));
    }

    static Address addressOf(String coordinator) {
        return new Address(coordinator, 7420);
    }

    void listen(Node node, Gate gate) {
        servers.put(node.name(), new Server(node, gate));
    }

    /** Nothing passes to or from one process, or between two. What was sent arrives afterwards, as with TCP. */
    void cut(Set<String> ends, Duration length) {
        cuts.add(ends);
        time.after(length, () -> cuts.remove(ends));
    }

    /** Breaks the streams of a process, and with them whatever is on its way. */
    void reset(String name) {
        reset(stream -> stream.touches(name));
    }

    void reset(Predicate<Stream<?, ?>> which) {
        streams.stream().filter(which).toList().forEach(Stream::reset);
    }

    void weather(long longestDelay, double duplicated) {
        longestDelayMillis = longestDelay;
        duplication = duplicated;
    }

    ManagedChannel dial(Node client, String token, Address address) {
        return new Wire(client, token, address.host());
    }

    Timeline time() {
        return time;
    }

    Server server(String name) {
        return servers.get(name);
    }

    long longestDelayMillis() {
        return longestDelayMillis;
    }

    double duplication() {
        return duplication;
    }

    boolean isCut(String one, String other) {
        for (Set<String> ends : cuts) {
            if (ends.size() == 1
                    ? ends.contains(one) || ends.contains(other)
                    : ends.contains(one) && ends.contains(other)) {
                return true;
            }
        }
        return false;
    }

    void ended(Stream<?, ?> stream) {
        streams.remove(stream);
    }

    private final class Wire extends ManagedChannel {
        private final Node client;
        private final String token;
        private final String server;
        private final List<Stream<?, ?>> opened = new ArrayList<>();
        private boolean shut;

        Wire(Node client, String token, String server) {
            this.client = client;
            this.token = token;
            this.server = server;
        }

        @Override
        public <Q, A> ClientCall<Q, A> newCall(MethodDescriptor<Q, A> method, CallOptions options) {
            Stream<Q, A> stream = new Stream<>(Wires.this, client, token, server, method);
            streams.add(stream);
            opened.add(stream);
            return stream;
        }

        @Override
        public ManagedChannel shutdownNow() {
            shut = true;
            opened.forEach(stream -> stream.cancel("the channel was shut down", null));
            return this;
        }

        @Override
        public ManagedChannel shutdown() {
            return shutdownNow();
        }

        @Override
        public boolean isShutdown() {
            return shut;
        }

        @Override
        public boolean isTerminated() {
            return shut;
        }

        @Override
        public boolean awaitTermination(long timeout, TimeUnit unit) {
            return shut;
        }

        @Override
        public String authority() {
            return server;
        }
    }
}

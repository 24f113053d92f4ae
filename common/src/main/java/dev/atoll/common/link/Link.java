package dev.atoll.common.link;

import static java.util.Objects.requireNonNull;

import com.google.protobuf.Any;
import com.google.protobuf.Empty;
import com.google.protobuf.Message;
import dev.atoll.common.Address;
import dev.atoll.common.Log;
import dev.atoll.common.loop.Futures;
import dev.atoll.common.loop.Loop;
import dev.atoll.v1.FindLeaderRequest;
import dev.atoll.v1.FindLeaderResponse;
import dev.atoll.v1.Frame;
import dev.atoll.v1.Hello;
import dev.atoll.v1.NameDisputed;
import dev.atoll.v1.Pulse;
import io.grpc.CallOptions;
import io.grpc.Channel;
import io.grpc.ManagedChannel;
import io.grpc.MethodDescriptor;
import io.grpc.Status;
import io.grpc.stub.ClientCallStreamObserver;
import io.grpc.stub.ClientCalls;
import io.grpc.stub.ClientResponseObserver;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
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
    /** Silence is counted in these, so that a pause of the plugin's own counts for little. */
    private static final Duration BEAT = Duration.ofMillis(500);
    /** After so many beats with no pulse, the coordinators are asked at every beat which of them leads. */
    private static final int QUIET_BEATS = 4;
    /** After so many it is an outage rather than an election, and they are asked less often. */
    private static final int OUTAGE_BEATS = 30;

    private final MethodDescriptor<Frame, Frame> method;
    private final LinkSettings settings;
    private final Loop loop;
    private final Log log;
    private final String instance = UUID.randomUUID().toString();
    private final Handlers<Link> handlers = new Handlers<>();
    private final Peer coordinator;
    private final Function<Address, ManagedChannel> dial;
    private final Scouts scouts;
    private Supplier<? extends Message> snapshot = Empty::getDefaultInstance;
    private Loop.Timer beats = () -> {};
    private Loop.Timer nextAttempt = () -> {};
    private int quietBeats;
    /** That of the latest leader known. An earlier one may have been deposed, and is not obeyed. */
    private long latestEpoch;

    private boolean turnedAway;
    private @Nullable Attempt current;
    private int attempts;
    private long retryMillis = MIN_RETRY_MILLIS;
    private final Set<String> complaints = new HashSet<>();
    private boolean closed;

    public Link(MethodDescriptor<Frame, Frame> method, LinkSettings settings, Loop loop, Log log) {
        this(method, settings, loop, log, address -> Channels.open(address, settings.access()));
        settings.access().reportTo(log);
    }

    /** {@code dial} opens a channel, without blocking. */
    public Link(
            MethodDescriptor<Frame, Frame> method,
            LinkSettings settings,
            Loop loop,
            Log log,
            Function<Address, ManagedChannel> dial) {
        this.method = method;
        this.settings = settings;
        this.loop = loop;
        this.log = log;
        this.coordinator = new Peer("the coordinator", loop, log);
        this.dial = dial;
        this.scouts = new Scouts(settings.coordinators(), dial, loop, this::found);
        onNotice(Pulse.class, pulse -> heard());
        onNotice(
                NameDisputed.class,
                notice -> complain("Another server tried to join the network as " + settings.name()
                        + ", and was turned away: give each its own name."));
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
        this.snapshot = snapshot;
        beats = loop.every(BEAT, this::beat);
        connect(nextAddress(), 0);
    }

    @Override
    public void close() {
        closed = true;
        beats.cancel();
        scouts.recall();
        if (current != null) {
            current.end();
        }
        coordinator.abandon();
    }

    private Address nextAddress() {
        return settings.coordinators()
                .get(Math.floorMod(attempts++, settings.coordinators().size()));
    }

    /** Silence alone never ends a link: a leader that is merely slow, or without Redis, is still the best there is. */
    private void beat() {
        quietBeats++;
        if (quietBeats >= QUIET_BEATS && (quietBeats < OUTAGE_BEATS || quietBeats % QUIET_BEATS == 0)) {
            scouts.ask(FindLeaderRequest.newBuilder()
                    .setProve(true)
                    .setLinkedEpoch(current == null ? 0 : current.epoch)
                    .build());
        }
    }

    private void heard() {
        quietBeats = 0;
        scouts.recall();
    }

    private void found(Address address, FindLeaderResponse leader) {
        if (leader.getProven() || leader.getEpoch() == 0) {
            latestEpoch = leader.getEpoch();
        }
        Attempt attempt = current;
        boolean onTheWay = attempt != null
                && (attempt.epoch == leader.getEpoch() || (!attempt.welcomed && attempt.address.equals(address)));
        if (!leader.getProven() || onTheWay) {
            return;
        }
        if (attempt != null) {
            attempt.end();
            log.warn("The coordinator at " + attempt.address + " no longer leads; going to " + address);
        }
        heard();
        connect(address, leader.getEpoch());
    }

    private void complain(String complaint) {
        if (complaints.add(complaint)) {
            log.warn(complaint);
        }
    }

    private void connect(Address address, long epoch) {
        nextAttempt.cancel();
        if (!closed) {
            Attempt attempt = new Attempt(address, epoch);
            current = attempt;
            ClientCalls.asyncBidiStreamingCall(attempt.channel.newCall(method, CallOptions.DEFAULT), attempt);
        }
    }

    /** One stream. gRPC calls it on its own threads, and it hands everything to the loop. */
    private final class Attempt implements ClientResponseObserver<Frame, Frame> {
        private final Address address;
        private final ManagedChannel channel;
        private final Loop.Timer handshake;
        private @Nullable ClientCallStreamObserver<Frame> stream;
        /** The coordinator's, or 0 until that is known. */
        private long epoch;

        private int handled;
        private boolean greeted;
        private boolean welcomed;
        private boolean ended;

        Attempt(Address address, long epoch) {
            this.address = address;
            this.epoch = epoch;
            this.channel = dial.apply(address);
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
            Instant arrived = loop.now();
            loop.execute(() -> receive(frame, arrived));
        }

        @Override
        public void onError(Throwable failure) {
            Status status = Status.fromThrowable(failure);
            loop.execute(() -> {
                turnedAway |= status.getCode() == Status.Code.ALREADY_EXISTS;
                retry(Channels.describe(status), Channels.leaderNamedBy(failure));
            });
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
                            .setTurnedAway(turnedAway)
                            .setSnapshot(Any.pack(snapshot.get())))
                    .build());
            coordinator.attach(outbox);
        }

        private void receive(Frame frame, Instant arrived) {
            if (ended) {
                return;
            }
            // In batches, as asking wakes one of gRPC's threads.
            if (++handled == INBOX / 2) {
                requireNonNull(stream).request(handled);
                handled = 0;
            }
            if (frame.hasWelcome() && frame.getWelcome().getEpoch() < latestEpoch) {
                retry("a later leader has replaced it", Optional.empty());
            } else if (frame.hasWelcome()) {
                welcomed = true;
                epoch = frame.getWelcome().getEpoch();
                latestEpoch = epoch;
                turnedAway = false;
                heard();
                handshake.cancel();
                retryMillis = MIN_RETRY_MILLIS;
                complaints.clear();
                log.info("Linked to the coordinator at " + address + " as " + settings.name());
            } else {
                coordinator.receive(frame, arrived, handlers, Link.this);
            }
        }

        private void retry(String cause, Optional<Address> leader) {
            if (ended) {
                return;
            }
            end();
            complain("No link to the coordinator at " + address + ": " + cause + ". Play goes on; retrying.");
            // Jitter keeps a whole network from reconnecting in the same instant.
            long delay = loop.random().nextLong(retryMillis / 2, retryMillis);
            retryMillis = Math.min(MAX_RETRY_MILLIS, retryMillis * 2);
            Address next = leader.orElseGet(Link.this::nextAddress);
            nextAttempt = loop.after(Duration.ofMillis(delay), () -> connect(next, 0));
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

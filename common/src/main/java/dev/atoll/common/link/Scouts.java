package dev.atoll.common.link;

import dev.atoll.common.Address;
import dev.atoll.common.loop.Loop;
import dev.atoll.v1.FindLeaderRequest;
import dev.atoll.v1.FindLeaderResponse;
import dev.atoll.v1.LeaderServiceGrpc;
import io.grpc.ManagedChannel;
import io.grpc.Status;
import io.grpc.stub.StreamObserver;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Asks all coordinators at once which of them leads, so that one that hangs holds nothing up. Confined to its loop. */
final class Scouts {
    /** Long enough for a busy coordinator. It only bounds how long a dead connection is waited on. */
    private static final Duration ANSWER_LIMIT = Duration.ofSeconds(10);

    private static final int MAX_ADDRESSES = 32;
    private static final Set<Status.Code> DECLINED =
            Set.of(Status.Code.UNIMPLEMENTED, Status.Code.UNAUTHENTICATED, Status.Code.PERMISSION_DENIED);

    private final List<Address> configured;
    private final Function<Address, ManagedChannel> dial;
    private final Loop loop;
    private final BiConsumer<Address, FindLeaderResponse> answered;
    private final Map<Address, Scout> scouts = new LinkedHashMap<>();

    /**
     * {@code answered} is told of each coordinator that serves. The answer is empty if it is of an older release, or
     * does not take the token.
     */
    Scouts(
            List<Address> configured,
            Function<Address, ManagedChannel> dial,
            Loop loop,
            BiConsumer<Address, FindLeaderResponse> answered) {
        this.configured = configured;
        this.dial = dial;
        this.loop = loop;
        this.answered = answered;
    }

    /** Asks each coordinator that has answered the last question, and each that a standby has named. */
    void ask(FindLeaderRequest request) {
        configured.forEach(address -> scouts.computeIfAbsent(address, Scout::new));
        scouts.values().forEach(scout -> scout.ask(request));
    }

    /** Closes the connections. Answers that are still to come are ignored. */
    void recall() {
        scouts.values().forEach(Scout::hangUp);
        scouts.clear();
    }

    private final class Scout {
        private final Address address;
        private @Nullable ManagedChannel channel;
        private Loop.@Nullable Timer waiting;

        Scout(Address address) {
            this.address = address;
        }

        void ask(FindLeaderRequest request) {
            if (waiting != null) {
                return;
            }
            ManagedChannel open = channel == null ? dial.apply(address) : channel;
            channel = open;
            waiting = loop.after(ANSWER_LIMIT, this::hangUp);
            LeaderServiceGrpc.newStub(open).findLeader(request, new StreamObserver<>() {
                @Override
                public void onNext(FindLeaderResponse answer) {
                    receive(open, () -> answered.accept(address, answer));
                }

                @Override
                public void onError(Throwable failure) {
                    receive(open, () -> failed(failure));
                }

                @Override
                public void onCompleted() {}
            });
        }

        void hangUp() {
            stopWaiting();
            if (channel != null) {
                channel.shutdownNow();
                channel = null;
            }
        }

        private void receive(ManagedChannel from, Runnable news) {
            loop.execute(() -> {
                if (from.equals(channel)) {
                    stopWaiting();
                    news.run();
                }
            });
        }

        private void failed(Throwable failure) {
            Status status = Status.fromThrowable(failure);
            if (DECLINED.contains(status.getCode())) {
                answered.accept(address, FindLeaderResponse.getDefaultInstance());
            } else if (status.getCause() != null) {
                // The connection failed, and gRPC would wait ever longer before it made another.
                hangUp();
            } else if (scouts.size() < MAX_ADDRESSES) {
                Channels.leaderNamedBy(failure).ifPresent(leader -> scouts.computeIfAbsent(leader, Scout::new));
            }
        }

        private void stopWaiting() {
            if (waiting != null) {
                waiting.cancel();
                waiting = null;
            }
        }
    }
}

package dev.atoll.common.link;

import static java.util.concurrent.CompletableFuture.failedFuture;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.protobuf.Empty;
import dev.atoll.common.Log;
import dev.atoll.common.Refusal;
import dev.atoll.common.loop.Futures;
import dev.atoll.common.loop.Loop;
import dev.atoll.v1.ExpectPlayer;
import dev.atoll.v1.FailureCode;
import dev.atoll.v1.Frame;
import dev.atoll.v1.MovePlayer;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PeerTest {
    private static final Duration LIMIT = Duration.ofSeconds(10);
    private static final MovePlayer ORDER =
            MovePlayer.newBuilder().setPlayer("Alice").build();

    private final HandLoop loop = new HandLoop();
    private final List<Throwable> logged = new ArrayList<>();
    private final Peer caller = new Peer("shard one", loop, new ErrorLog(logged));
    private final Peer callee = new Peer("the coordinator", loop, new ErrorLog(logged));
    private final Handlers<String> handlers = new Handlers<>();
    private final List<MovePlayer> done = new ArrayList<>();

    @Test
    void aCallWhoseReplyWasLostIsAnsweredAfterAReconnectWithoutRunningAgain() {
        obey();
        connect();
        callee.detach();
        CompletableFuture<Empty> call = caller.call(ORDER, Empty.class, LIMIT);
        assertThat(call).isNotDone();

        connect();

        assertThat(call).isCompleted();
        assertThat(done).hasSize(1);
    }

    @Test
    void aCallMadeWhileTheLinkIsDownGoesOutWhenItIsBack() {
        obey();
        CompletableFuture<Empty> call = caller.call(ORDER, Empty.class, LIMIT);

        connect();

        assertThat(call).isCompleted();
    }

    @Test
    void aCallThatTimedOutIsNeverSentLater() {
        obey();
        CompletableFuture<Empty> call = caller.call(ORDER, Empty.class, LIMIT);

        loop.advance(LIMIT);
        connect();

        assertThatThrownBy(call::join).hasMessageContaining("shard one did not answer in 10 s");
        assertThat(done).isEmpty();
    }

    @Test
    void aCallThatWaitedForTheLoopPastItsDeadlineIsNotRunUnlessItAlreadyWas() {
        obey();
        List<Frame> calls = new ArrayList<>();
        List<Frame> replies = new ArrayList<>();
        caller.attach(calls::add);
        callee.attach(replies::add);
        caller.call(ORDER, Empty.class, LIMIT);
        caller.call(ORDER, Empty.class, LIMIT);
        Instant arrived = loop.now();
        callee.receive(calls.get(0), arrived, handlers, "sender");

        loop.advance(LIMIT.plusSeconds(1));
        calls.forEach(call -> callee.receive(call, arrived, handlers, "sender"));

        assertThat(done).hasSize(1);
        assertThat(replies.get(1)).isEqualTo(replies.get(0));
        assertThat(replies.get(2).getReply().getFailure().getMessage()).contains("was not run");
    }

    @Test
    void callsToAProcessThatWentAwayEndAsLost() {
        CompletableFuture<Empty> call = caller.call(ORDER, Empty.class, LIMIT);

        caller.abandon();

        assertThat(call.handle((reply, failure) -> Refusal.from(failure).code()))
                .isCompletedWithValue(FailureCode.FAILURE_CODE_LOST);
    }

    @Test
    void aRefusalCrossesUnchangedAndOnlyAFaultIsLogged() {
        handlers.onCall(MovePlayer.class, (sender, order) -> failedFuture(Refusal.notFound("Alice has left")));
        handlers.onCall(ExpectPlayer.class, (sender, order) -> failedFuture(new IllegalStateException("bug")));
        connect();

        assertThatThrownBy(caller.call(ORDER, Empty.class, LIMIT)::join).cause().hasMessage("Alice has left");
        assertThat(logged).isEmpty();
        assertThatThrownBy(caller.call(ExpectPlayer.getDefaultInstance(), Empty.class, LIMIT)::join)
                .hasMessageContaining("bug");
        assertThat(logged).hasSize(1);
    }

    @Test
    void aCallThatTheOtherSideDoesNotKnowIsRefusedByName() {
        connect();

        assertThatThrownBy(caller.call(ORDER, Empty.class, LIMIT)::join)
                .hasMessageContaining("atoll.v1.MovePlayer is not supported");
    }

    @Test
    void callsCannotPileUpWithoutLimit() {
        var calls = Stream.generate(() -> caller.call(ORDER, Empty.class, LIMIT))
                .limit(2049)
                .toList();

        assertThat(calls.get(2047)).isNotDone();
        assertThatThrownBy(calls.get(2048)::join).hasMessageContaining("too many requests");
    }

    private void obey() {
        handlers.onCall(MovePlayer.class, (sender, order) -> {
            done.add(order);
            return Futures.done();
        });
    }

    private void connect() {
        callee.attach(frame -> caller.receive(frame, new Handlers<>(), ""));
        caller.attach(frame -> callee.receive(frame, handlers, ""));
    }

    private record ErrorLog(List<Throwable> errors) implements Log {
        @Override
        public void info(String message) {}

        @Override
        public void warn(String message) {}

        @Override
        public void error(String message, Throwable cause) {
            errors.add(cause);
        }
    }

    /** Time passes only when a test says so. */
    private static final class HandLoop implements Loop {
        private final Map<Runnable, Instant> timers = new LinkedHashMap<>();
        private Instant now = Instant.EPOCH;

        void advance(Duration time) {
            now = now.plus(time);
            Map.copyOf(timers).forEach((task, due) -> {
                if (!due.isAfter(now) && timers.remove(task) != null) {
                    task.run();
                }
            });
        }

        @Override
        public Instant now() {
            return now;
        }

        @Override
        public Timer after(Duration delay, Runnable task) {
            timers.put(task, now.plus(delay));
            return () -> timers.remove(task);
        }

        @Override
        public Timer every(Duration period, Runnable task) {
            throw new UnsupportedOperationException();
        }

        @Override
        public void execute(Runnable task) {
            task.run();
        }
    }
}

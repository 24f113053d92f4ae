package dev.atoll.common.link;

import static java.util.concurrent.CompletableFuture.failedFuture;

import com.google.protobuf.Any;
import com.google.protobuf.Message;
import dev.atoll.common.Log;
import dev.atoll.common.Refusal;
import dev.atoll.common.loop.Loop;
import dev.atoll.v1.Call;
import dev.atoll.v1.Frame;
import dev.atoll.v1.Reply;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The process at the other end of a link. It outlives any one stream: calls made while the link is down, or unanswered
 * when it drops, go out on the next stream, and each runs once. Confined to its loop.
 */
public final class Peer {
    /** No more than the other side remembers, so a call that is sent again is recognised. */
    private static final int MAX_PENDING_CALLS = 2048;

    private static final int REMEMBERED_CALLS = 2 * MAX_PENDING_CALLS;

    private record Pending(Message body, Instant deadline, CompletableFuture<Any> reply) {}

    private final String description;
    private final Loop loop;
    private final Log log;
    private final String idPrefix =
            Long.toUnsignedString(ThreadLocalRandom.current().nextLong(), 36) + "-";
    private final Map<String, Pending> pending = new LinkedHashMap<>();

    /** Encoded, as a leader keeps thousands for each shard, and its collector pays for every object. */
    private final RecentAnswers<Any> answers;

    private Runnable beforeReply = () -> {};
    private Executor encoder = Runnable::run;
    private long callCount;
    private @Nullable Consumer<Frame> stream;

    /** {@code description} is how messages name the other end: "shard lobby-1". */
    public Peer(String description, Loop loop, Log log) {
        this.description = description;
        this.loop = loop;
        this.log = log;
        this.answers = new RecentAnswers<>(loop, REMEMBERED_CALLS);
    }

    /** The future completes on the loop, and fails with a {@link Refusal}. */
    public <A extends Message> CompletableFuture<A> call(Message body, Class<A> answer, Duration timeout) {
        if (pending.size() >= MAX_PENDING_CALLS) {
            return failedFuture(Refusal.refused(description + " has too many requests waiting"));
        }
        String id = idPrefix + ++callCount;
        Pending call = new Pending(body, loop.now().plus(timeout), new CompletableFuture<>());
        pending.put(id, call);
        send(id, call);
        return loop.within(
                        timeout, call.reply(), () -> description + " did not answer in " + timeout.toSeconds() + " s")
                .whenComplete((reply, failure) -> pending.remove(id))
                .thenApply(reply -> Bodies.unpack(reply, answer));
    }

    /** Dropped if the link is down. */
    public void notice(Message body) {
        send(() -> Frame.newBuilder().setNotice(Any.pack(body)));
    }

    public boolean connected() {
        return stream != null;
    }

    /**
     * Runs before each reply, so that whatever the work changed is known at the other end when the reply gets there.
     */
    public void beforeReply(Runnable flush) {
        beforeReply = flush;
    }

    /** Has frames encoded and handed to the stream there, rather than on the loop. It must run its tasks in order. */
    public void sendFrom(Executor thread) {
        encoder = thread;
    }

    public void attach(Consumer<Frame> frames) {
        stream = frames;
        new LinkedHashMap<>(pending).forEach(this::send);
    }

    public void detach() {
        stream = null;
    }

    /** Fails the unanswered calls, because the process that may have run them is gone. */
    public void abandon() {
        detach();
        for (Pending call : List.copyOf(pending.values())) {
            call.reply().completeExceptionally(Refusal.lost(description + " went away before it answered"));
        }
    }

    public <S> void receive(Frame frame, Handlers<S> handlers, S sender) {
        receive(frame, loop.now(), handlers, sender);
    }

    /** For a frame that has waited for the loop. A call is not started once its caller has given up on it. */
    public <S> void receive(Frame frame, Instant arrived, Handlers<S> handlers, S sender) {
        switch (frame.getKindCase()) {
            case NOTICE -> handlers.notice(sender, frame.getNotice());
            case CALL -> {
                Call call = frame.getCall();
                answers.once(
                                call.getId(),
                                () -> expired(call, arrived)
                                        ? failedFuture(Refusal.refused(
                                                "the request waited past its deadline, and was not run"))
                                        : handlers.call(sender, call.getBody()))
                        .whenComplete((answer, failure) -> reply(call.getId(), answer, failure));
            }
            case REPLY -> settle(frame.getReply());
            default -> {}
        }
    }

    private boolean expired(Call call, Instant arrived) {
        return call.getTimeoutMillis() > 0 && loop.now().isAfter(arrived.plusMillis(call.getTimeoutMillis()));
    }

    private void reply(String id, Any answer, @Nullable Throwable failure) {
        Reply.Builder reply = Reply.newBuilder().setId(id);
        if (failure == null) {
            reply.setBody(answer);
        } else {
            Refusal refusal = Refusal.from(failure);
            if (refusal.unforeseen()) {
                log.error("A request from " + description + " failed", refusal);
            }
            reply.setFailure(refusal.toFailure());
        }
        try {
            beforeReply.run();
        } finally {
            send(() -> Frame.newBuilder().setReply(reply));
        }
    }

    private void settle(Reply reply) {
        Pending call = pending.get(reply.getId());
        if (call == null) {
            return;
        }
        if (reply.hasFailure()) {
            call.reply().completeExceptionally(Refusal.from(reply.getFailure()));
        } else {
            call.reply().complete(reply.getBody());
        }
    }

    private void send(String id, Pending call) {
        long remaining = Duration.between(loop.now(), call.deadline()).toMillis();
        if (remaining > 0) {
            send(() -> Frame.newBuilder()
                    .setCall(Call.newBuilder()
                            .setId(id)
                            .setBody(Any.pack(call.body()))
                            .setTimeoutMillis(remaining)));
        }
    }

    private void send(Supplier<Frame.Builder> frame) {
        Consumer<Frame> attached = stream;
        if (attached != null) {
            encoder.execute(() -> attached.accept(frame.get().build()));
        }
    }
}

package dev.atoll.coordinator.rpc;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.atoll.common.Refusal;
import dev.atoll.common.loop.Futures;
import io.grpc.stub.StreamObserver;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Answers calls. */
public final class Rpc {
    private static final Logger LOG = LoggerFactory.getLogger(Rpc.class);

    private Rpc() {}

    /** Sends what the work completes with, or the refusal that it throws or fails with. */
    public static <A> void answer(StreamObserver<A> response, Supplier<CompletableFuture<A>> work) {
        Futures.attempt(work).whenComplete((answer, failure) -> {
            if (failure == null) {
                response.onNext(answer);
                response.onCompleted();
            } else {
                fail(response, failure);
            }
        });
    }

    public static <A> void answerNow(StreamObserver<A> response, Supplier<A> work) {
        answer(response, () -> completedFuture(work.get()));
    }

    public static void fail(StreamObserver<?> response, Throwable failure) {
        Refusal refusal = Refusal.from(failure);
        if (refusal.unforeseen()) {
            LOG.error("A request failed", refusal);
        }
        response.onError(refusal.toStatus().asRuntimeException());
    }
}

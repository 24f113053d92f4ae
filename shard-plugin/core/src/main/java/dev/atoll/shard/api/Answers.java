package dev.atoll.shard.api;

import dev.atoll.api.Result;
import dev.atoll.common.Refusal;
import dev.atoll.shard.engine.GameThread;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** The futures that plugins have been given and that are yet to complete. */
final class Answers {
    static final int MAX_EACH = 512;

    /** Half of what the link takes, so that plugins cannot crowd out Atoll's own calls. */
    static final int MAX_IN_ALL = 1024;

    private final GameThread gameThread;
    private final Map<Object, Set<Object>> waiting = new HashMap<>();
    private int underWay;

    Answers(GameThread gameThread) {
        this.gameThread = gameThread;
    }

    /**
     * Makes the request, and turns its outcome into a value.
     *
     * @param enabled whether the owner is. If not, the request is still made, as for a last score from onDisable
     */
    <T> CompletableFuture<Result<T>> ask(
            Object owner, BooleanSupplier enabled, Supplier<CompletableFuture<T>> request) {
        gameThread.require();
        CompletableFuture<Result<T>> answer = new Unblocking<>(gameThread);
        Set<Object> own =
                enabled.getAsBoolean() ? waiting.computeIfAbsent(owner, any -> new HashSet<>()) : new HashSet<>();
        CompletableFuture<T> outcome = own.size() >= MAX_EACH || underWay >= MAX_IN_ALL
                ? CompletableFuture.failedFuture(Refusal.refused("too many requests are waiting for the network"))
                : start(request);
        Object ticket = new Object();
        if (enabled.getAsBoolean()) {
            own.add(ticket);
        }
        underWay++;
        outcome.whenComplete((value, failure) -> {
            underWay--;
            if (own.remove(ticket) && enabled.getAsBoolean()) {
                answer.complete(failure == null ? new Result.Ok<>(value) : failed(Refusal.from(failure)));
            }
        });
        return answer;
    }

    void drop(Object owner) {
        Optional.ofNullable(waiting.remove(owner)).ifPresent(Set::clear);
    }

    /** Anything but a refusal is the caller's mistake, such as a null, and is theirs to see. */
    private static <T> CompletableFuture<T> start(Supplier<CompletableFuture<T>> request) {
        try {
            return request.get();
        } catch (Refusal refusal) {
            return CompletableFuture.failedFuture(refusal);
        }
    }

    private static <T> Result<T> failed(Refusal refusal) {
        Result.Reason reason = switch (refusal.code()) {
            case FAILURE_CODE_BAD_INPUT -> Result.Reason.BAD_INPUT;
            case FAILURE_CODE_NOT_FOUND -> Result.Reason.NOT_FOUND;
            case FAILURE_CODE_REFUSED -> Result.Reason.REFUSED;
            case FAILURE_CODE_TIMED_OUT -> Result.Reason.TIMED_OUT;
            case FAILURE_CODE_LOST -> Result.Reason.LOST;
            default -> Result.Reason.ERROR;
        };
        return new Result.Failed<>(reason, refusal.getMessage());
    }

    /** Only the game thread can complete it, so a wait there would never end. */
    private static final class Unblocking<T> extends CompletableFuture<T> {
        private final GameThread gameThread;

        Unblocking(GameThread gameThread) {
            this.gameThread = gameThread;
        }

        @Override
        public <U> CompletableFuture<U> newIncompleteFuture() {
            return new Unblocking<>(gameThread);
        }

        @Override
        public T join() {
            refuseToWait();
            return super.join();
        }

        @Override
        public T get() throws InterruptedException, ExecutionException {
            refuseToWait();
            return super.get();
        }

        @Override
        public T get(long timeout, TimeUnit unit) throws InterruptedException, ExecutionException, TimeoutException {
            refuseToWait();
            return super.get(timeout, unit);
        }

        private void refuseToWait() {
            if (!isDone() && gameThread.isCurrent()) {
                throw new IllegalStateException("waiting for Atoll on the game thread would hang it; use thenAccept");
            }
        }
    }
}

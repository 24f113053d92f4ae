package dev.atoll.common.link;

import static java.util.concurrent.CompletableFuture.failedFuture;

import com.google.protobuf.Any;
import com.google.protobuf.Message;
import dev.atoll.common.Refusal;
import dev.atoll.common.loop.Futures;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;

/** What one side of a link does with each kind of body. {@code S} is what it knows about the sender. */
public final class Handlers<S> {
    private final Map<String, BiFunction<S, Any, CompletableFuture<? extends Message>>> calls = new HashMap<>();
    private final Map<String, BiConsumer<S, Any>> notices = new HashMap<>();
    private final Map<String, BiConsumer<S, Any>> checks = new HashMap<>();

    /** Runs before the handler. If it throws a {@link Refusal}, a call fails with it and a notice is dropped. */
    public <M extends Message> void vet(Class<M> type, BiConsumer<S, M> check) {
        register(checks, type, (sender, body) -> check.accept(sender, Bodies.unpack(body, type)));
    }

    /** The handler may throw, or fail its future, with a {@link Refusal}, which the caller then receives. */
    public <Q extends Message> void onCall(
            Class<Q> type, BiFunction<S, Q, CompletableFuture<? extends Message>> handler) {
        register(calls, type, (sender, body) -> handler.apply(sender, Bodies.unpack(body, type)));
    }

    public <N extends Message> void onNotice(Class<N> type, BiConsumer<S, N> handler) {
        register(notices, type, (sender, body) -> handler.accept(sender, Bodies.unpack(body, type)));
    }

    CompletableFuture<Any> call(S sender, Any body) {
        String name = Bodies.nameOf(body);
        var handler = calls.get(name);
        if (handler == null) {
            return failedFuture(Refusal.refused(name + " is not supported there; is Atoll up to date?"));
        }
        return objection(name, sender, body)
                .map(CompletableFuture::<Any>failedFuture)
                .orElseGet(
                        () -> Futures.attempt(() -> handler.apply(sender, body).thenApply(Any::pack)));
    }

    /** An unknown notice comes from a newer release, and is ignored. */
    void notice(S sender, Any body) {
        String name = Bodies.nameOf(body);
        var handler = notices.get(name);
        if (handler != null && objection(name, sender, body).isEmpty()) {
            handler.accept(sender, body);
        }
    }

    private Optional<Refusal> objection(String name, S sender, Any body) {
        try {
            Optional.ofNullable(checks.get(name)).ifPresent(check -> check.accept(sender, body));
            return Optional.empty();
        } catch (Refusal refusal) {
            return Optional.of(refusal);
        }
    }

    private static <H> void register(Map<String, H> handlers, Class<? extends Message> type, H handler) {
        if (handlers.putIfAbsent(Bodies.nameOf(type), handler) != null) {
            throw new IllegalStateException("two handlers for " + type.getSimpleName());
        }
    }
}

package dev.atoll.shard.api;

import cn.nukkit.plugin.Plugin;
import com.google.protobuf.Message;
import dev.atoll.api.Result;
import dev.atoll.common.Refusal;
import dev.atoll.common.link.Peer;
import dev.atoll.shard.report.Reporter;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.Supplier;

/** How one plugin's requests reach the coordinator. Each goes after news of whatever the plugin did before it. */
record Caller(Plugin plugin, Peer coordinator, Reporter reporter, Answers answers, Subscriptions subscriptions) {
    static final Duration SHORT = Duration.ofSeconds(30);

    /** For work that moves players or makes a world. */
    static final Duration LONG = Duration.ofMinutes(3);

    /** Far below what would break the link. */
    private static final int MAX_BYTES = 1 << 17;

    <T> CompletableFuture<Result<T>> ask(Supplier<CompletableFuture<T>> request) {
        return answers.ask(plugin, plugin::isEnabled, () -> {
            reporter.flush();
            subscriptions.flush();
            return request.get();
        });
    }

    /** For a call that any leader may answer. It waits for one. */
    <A extends Message, T> CompletableFuture<Result<T>> ask(
            Message call, Class<A> answer, Duration limit, Function<A, T> read) {
        return ask(() -> call(call, answer, limit).thenApply(read));
    }

    /** For a call that must not run twice, and so is for the present leader alone. */
    <A extends Message, T> CompletableFuture<Result<T>> askOnce(
            LongFunction<Message> forEpoch, Class<A> answer, Duration limit, Function<A, T> read) {
        return ask(
                () -> call(forEpoch.apply(subscriptions.epoch()), answer, limit).thenApply(read));
    }

    private <A extends Message> CompletableFuture<A> call(Message call, Class<A> answer, Duration limit) {
        if (call.getSerializedSize() > MAX_BYTES) {
            throw Refusal.badInput("the request is larger than " + MAX_BYTES + " bytes");
        }
        return coordinator.call(call, answer, limit);
    }
}

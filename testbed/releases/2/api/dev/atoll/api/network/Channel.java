package dev.atoll.api.network;

import dev.atoll.api.Registration;
import dev.atoll.api.Result;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/**
 * Messages between shards. One goes to the shards that subscribe at that moment, the sender's included, and to no
 * other. It arrives at most once, and after the earlier ones from its shard. Nothing is kept for a shard that is not
 * connected.
 */
public interface Channel {
    /**
     * Completes, within 30 s, with the number of shards that the message was passed to. {@code BAD_INPUT} above 16,384
     * characters, and {@code REFUSED} while the coordinator is out of reach.
     */
    CompletableFuture<Result<Integer>> publish(String text);

    /**
     * Hands each message to the subscriber, on the game thread. What it throws is logged. The subscription outlasts
     * reconnects, and ends when the plugin is disabled.
     *
     * @throws IllegalStateException if the plugin is disabled, or the shard already subscribes to 1,024 channels
     */
    Registration subscribe(Consumer<Message> subscriber);

    /**
     * A message.
     *
     * @param shard where it was published
     * @param text as it was published
     */
    record Message(String shard, String text) {}
}

package dev.atoll.testbed.bench.simulated;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import dev.atoll.testbed.Patience;
import dev.atoll.v1.PlayerState;
import io.lettuce.core.RedisClient;
import io.lettuce.core.api.StatefulRedisConnection;
import io.lettuce.core.codec.ByteArrayCodec;
import io.lettuce.core.pubsub.RedisPubSubAdapter;
import io.lettuce.core.pubsub.StatefulRedisPubSubConnection;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.LongAdder;

/**
 * Commands as RedisBungee-style plugins send them: as JSON, on a channel that every simulated shard subscribes to. Each
 * reads each message, and the one that has the player runs it. Nothing is sent back.
 */
final class PubSubShards implements AutoCloseable {
    private static final byte[] CHANNEL = "commands".getBytes(StandardCharsets.UTF_8);
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final ObjectReader READER = JSON.readerFor(Envelope.class);

    record Envelope(String player, String command) {}

    private final StatefulRedisConnection<byte[], byte[]> publisher;
    private final List<StatefulRedisPubSubConnection<byte[], byte[]>> subscribers = new ArrayList<>();
    private final List<String> everyone = new ArrayList<>();
    private final Map<String, CompletableFuture<Boolean>> underWay = new ConcurrentHashMap<>();
    private final Ledger ledger = new Ledger();
    private final LongAdder heard = new LongAdder();

    PubSubShards(RedisClient redis, int shards) {
        publisher = redis.connect(ByteArrayCodec.INSTANCE);
        for (int shard = 0; shard < shards; shard++) {
            List<String> players =
                    Population.of(shard).stream().map(PlayerState::getName).toList();
            everyone.addAll(players);
            Set<String> here = new HashSet<>(players);
            var subscriber = redis.connectPubSub(ByteArrayCodec.INSTANCE);
            subscriber.addListener(new RedisPubSubAdapter<>() {
                @Override
                public void message(byte[] channel, byte[] message) {
                    hear(message, here);
                }
            });
            subscriber.sync().subscribe(CHANNEL);
            subscribers.add(subscriber);
        }
    }

    /** For any player. Completes when their shard has run it. */
    CompletableFuture<?> send() {
        String player = everyone.get(ThreadLocalRandom.current().nextInt(everyone.size()));
        String line = ledger.issue(player);
        CompletableFuture<Boolean> ran = new CompletableFuture<>();
        underWay.put(line, ran);
        try {
            publisher.async().publish(CHANNEL, JSON.writeValueAsBytes(new Envelope(player, line)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return ran;
    }

    void requireEachCommandRanOnce() {
        long expected = (long) ledger.requireEachRanOnce() * subscribers.size();
        Patience.await("every shard to hear every message").until(() -> heard.sum() == expected);
    }

    @Override
    public void close() {
        subscribers.forEach(StatefulRedisPubSubConnection::closeAsync);
        publisher.close();
    }

    private void hear(byte[] message, Set<String> here) {
        try {
            Envelope envelope = READER.readValue(message);
            heard.increment();
            if (here.contains(envelope.player())) {
                ledger.run(envelope.command(), here);
                Optional.ofNullable(underWay.remove(envelope.command())).ifPresent(ran -> ran.complete(true));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

package dev.atoll.coordinator.store;

import dev.atoll.common.Address;
import dev.atoll.common.Refusal;
import io.lettuce.core.ScriptOutputType;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** One coordinator's candidacy. Its methods block. */
public final class Lease {
    /** The version of everything stored under the key prefix. Data of another version is left untouched. */
    static final int FORMAT = 1;

    private static final String CLAIM = Redis.script("claim.lua");
    private static final String RESIGN = Redis.script("resign.lua");

    /** What a claim found. */
    public sealed interface Standing {}

    public record Leader(long epoch) implements Standing {}

    public record Standby(Address leader) implements Standing {}

    public record RedisUnreachable(String cause) implements Standing {}

    private final Redis redis;
    private final Address address;
    private final Duration duration;
    private final String candidate = UUID.randomUUID().toString();

    public Lease(Redis redis, Address address, Duration duration) {
        this.redis = redis;
        this.address = address;
        this.duration = duration;
    }

    /** Takes the lease if it is free, or renews it if it is ours. Refuses data of an unknown format. */
    public Standing claim() {
        List<byte[]> answer;
        try {
            answer = redis.<List<byte[]>>eval(
                            CLAIM,
                            ScriptOutputType.MULTI,
                            List.of(redis.key("lease"), redis.key("fence"), redis.key("format")),
                            Stream.of(candidate, address, duration.toMillis(), FORMAT)
                                    .map(Redis::bytes)
                                    .toList())
                    .join();
        } catch (CompletionException | CancellationException e) {
            return new RedisUnreachable(Redis.describe(e));
        }
        String detail = new String(answer.get(1), StandardCharsets.UTF_8);
        return switch (new String(answer.get(0), StandardCharsets.UTF_8)) {
            case "leader" -> new Leader(Long.parseLong(detail));
            case "standby" -> new Standby(Address.parse(detail));
            default ->
                throw Refusal.refused("the data in Redis has format " + detail + ", but this release reads format "
                        + FORMAT + ": run a newer Atoll");
        };
    }

    /** The store for the term that a claim began. Its futures complete on the loop. */
    public Store store(Leader term, Executor loop) {
        return new RedisStore(redis, candidate, term.epoch(), loop);
    }

    /** Lets a standby take over at once. If Redis is away, the lease just runs out. */
    public void resign() {
        redis.eval(
                        RESIGN,
                        ScriptOutputType.INTEGER,
                        List.of(redis.key("lease"), redis.key("fence")),
                        List.of(Redis.bytes(candidate)))
                .handle((released, failure) -> true)
                .completeOnTimeout(false, duration.toMillis(), TimeUnit.MILLISECONDS)
                .join();
    }
}

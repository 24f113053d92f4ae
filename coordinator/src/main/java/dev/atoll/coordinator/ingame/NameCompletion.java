package dev.atoll.coordinator.ingame;

import dev.atoll.common.loop.Loop;
import dev.atoll.coordinator.shards.LiveShard;
import dev.atoll.coordinator.shards.ShardListener;
import dev.atoll.coordinator.shards.Shards;
import dev.atoll.v1.Completions;
import dev.atoll.v1.ParameterKind;
import dev.atoll.v1.ShardSnapshot;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Keeps shards told of the names that clients offer for one kind of parameter: in batches, and only so many. */
public final class NameCompletion implements ShardListener {
    /** Every client gets the whole list at each join, and every change. */
    static final int MAX_NAMES = 1000;

    private static final Duration BATCH = Duration.ofSeconds(1);

    private final Shards shards;
    private final ParameterKind kind;
    private final Supplier<Stream<String>> source;
    private final Predicate<String> exists;
    private final Set<String> offered = new LinkedHashSet<>();

    private NameCompletion(
            Shards shards, ParameterKind kind, Supplier<Stream<String>> source, Predicate<String> exists) {
        this.shards = shards;
        this.kind = kind;
        this.source = source;
        this.exists = exists;
    }

    /** {@code exists} says whether the source has exactly that name, so that a large source is never read whole. */
    public static void offer(
            Loop loop, Shards shards, ParameterKind kind, Supplier<Stream<String>> source, Predicate<String> exists) {
        NameCompletion completion = new NameCompletion(shards, kind, source, exists);
        shards.addListener(completion);
        loop.every(BATCH, completion::publish);
    }

    @Override
    public void connected(LiveShard shard, ShardSnapshot snapshot) {
        shard.peer()
                .notice(Completions.newBuilder()
                        .setKind(kind)
                        .setReplace(true)
                        .addAllAdded(offered)
                        .build());
    }

    /** A name keeps its place for as long as it exists, so that a full list does not churn. */
    private void publish() {
        List<String> removed = offered.stream().filter(exists.negate()).toList();
        removed.forEach(offered::remove);
        List<String> added = source.get()
                .filter(name -> !offered.contains(name))
                .limit(MAX_NAMES - offered.size())
                .toList();
        offered.addAll(added);
        if (!added.isEmpty() || !removed.isEmpty()) {
            Completions change = Completions.newBuilder()
                    .setKind(kind)
                    .addAllAdded(added)
                    .addAllRemoved(removed)
                    .build();
            shards.all().forEach(shard -> shard.peer().notice(change));
        }
    }
}

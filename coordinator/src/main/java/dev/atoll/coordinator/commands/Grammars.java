package dev.atoll.coordinator.commands;

import dev.atoll.common.loop.Futures;
import dev.atoll.common.loop.Loop;
import dev.atoll.coordinator.shards.LiveShard;
import dev.atoll.coordinator.shards.ShardListener;
import dev.atoll.coordinator.shards.Shards;
import dev.atoll.v1.CommandBook;
import dev.atoll.v1.CommandGrammar;
import dev.atoll.v1.DescribeCommands;
import dev.atoll.v1.FailureCode;
import dev.atoll.v1.ShardSnapshot;
import dev.atoll.v1.ShardStatus;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The commands that the shards have. Most shards have the same ones, and share one copy. */
final class Grammars implements ShardListener {
    private static final Duration LIMIT = Duration.ofSeconds(15);
    /** A shard answers within a tick or two. One that does not must not hold up everyone's commands. */
    private static final Duration PATIENCE = Duration.ofSeconds(3);

    private static final class Book {
        private final CommandBook source;
        private final Map<String, CommandGrammar> byLabel = new HashMap<>();
        private int shards;

        Book(CommandBook source) {
            this.source = source;
            source.getCommandsList()
                    .forEach(command -> command.getLabelsList().forEach(label -> byLabel.put(label, command)));
        }
    }

    private final Loop loop;
    private final long epoch;
    private final Map<CommandBook, Book> books = new LinkedHashMap<>();
    private final Map<String, Book> byShard = new HashMap<>();
    private final Map<LiveShard, CompletableFuture<?>> awaited = new HashMap<>();

    Grammars(Loop loop, long epoch, Shards shards) {
        this.loop = loop;
        this.epoch = epoch;
        shards.handlers().onNotice(CommandBook.class, this::adopt);
        shards.addListener(this);
    }

    /** Completes once the command is known, or the shards that have just connected have said that they lack it. */
    CompletableFuture<?> ready(String label) {
        return awaited.isEmpty() || find(label, "").isPresent() ? Futures.done() : allAwaited();
    }

    /** As that shard has it, or else as any does. */
    Optional<CommandGrammar> find(String label, String shard) {
        return Stream.concat(Stream.ofNullable(byShard.get(shard)), books.values().stream())
                .map(book -> book.byLabel.get(label))
                .filter(Objects::nonNull)
                .findFirst();
    }

    @Override
    public void connected(LiveShard shard, ShardSnapshot snapshot) {
        CompletableFuture<?> wait =
                loop.within(PATIENCE, ask(shard).copy(), () -> "").handle((done, failure) -> true);
        awaited.put(shard, wait);
        wait.thenRun(() -> awaited.remove(shard));
    }

    @Override
    public void disconnected(LiveShard shard) {
        release(byShard.remove(shard.name()));
    }

    private CompletableFuture<?> ask(LiveShard shard) {
        CompletableFuture<?> answered = shard.peer()
                .call(DescribeCommands.newBuilder().setEpoch(epoch).build(), CommandBook.class, LIMIT)
                .thenAccept(book -> adopt(shard, book));
        Futures.onFailure(answered, refusal -> {
            if (refusal.code() == FailureCode.FAILURE_CODE_TIMED_OUT && isConnected(shard)) {
                ask(shard);
            }
        });
        return answered;
    }

    private static boolean isConnected(LiveShard shard) {
        return shard.status() != ShardStatus.SHARD_STATUS_OFFLINE;
    }

    private CompletableFuture<?> allAwaited() {
        return CompletableFuture.allOf(awaited.values().toArray(new CompletableFuture<?>[0]));
    }

    private void adopt(LiveShard shard, CommandBook described) {
        if (isConnected(shard)) {
            Book book = books.computeIfAbsent(described, Book::new);
            book.shards++;
            release(byShard.put(shard.name(), book));
        }
    }

    private void release(@Nullable Book book) {
        if (book != null && --book.shards == 0) {
            books.remove(book.source);
        }
    }
}

package dev.atoll.coordinator.store;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import com.google.protobuf.Empty;
import dev.atoll.common.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GroupedWritesTest {
    private final List<String> sent = new ArrayList<>();
    private final List<CompletableFuture<Empty>> answers = new ArrayList<>();
    private final List<String> told = new ArrayList<>();
    private final GroupedWrites writes = new GroupedWrites(new SlowStore());

    @Test
    void aBurstSharesWritesAndIsAnsweredInOrderOnceStored() {
        IntStream.rangeClosed(1, 7).forEach(this::write);
        assertThat(sent).containsExactly("1", "2", "3", "4");

        answers.get(0).complete(Empty.getDefaultInstance());
        assertThat(sent).containsExactly("1", "2", "3", "4", "567");
        assertThat(told).containsExactly("1 stored");

        answers.get(4).complete(Empty.getDefaultInstance());
        assertThat(told).containsExactly("1 stored", "5 stored", "6 stored", "7 stored");
    }

    @Test
    void aFlushSendsWhatWaitsAndAFailureReachesAllWhoSharedIt() {
        IntStream.rangeClosed(1, 6).forEach(this::write);

        writes.flush();
        answers.get(4).completeExceptionally(Refusal.failed("down"));

        assertThat(sent).endsWith("56");
        assertThat(told).containsExactly("5 down", "6 down");
    }

    private void write(int number) {
        writes.write(new Change.Drop(Integer.toString(number)))
                .whenComplete((done, failure) -> told.add(number + " "
                        + (failure == null ? "stored" : Refusal.from(failure).getMessage())));
    }

    private final class SlowStore implements Store {
        @Override
        public CompletableFuture<Empty> write(List<Change> changes) {
            sent.add(String.join(
                    "",
                    changes.stream()
                            .map(change -> ((Change.Drop) change).table())
                            .toList()));
            answers.add(new CompletableFuture<>());
            return answers.get(answers.size() - 1);
        }

        @Override
        public Map<String, ByteString> load(String table) {
            throw new UnsupportedOperationException();
        }

        @Override
        public CompletableFuture<Optional<ByteString>> read(String table, String key) {
            throw new UnsupportedOperationException();
        }

        @Override
        public CompletableFuture<List<ByteString>> tail(String log, int limit) {
            throw new UnsupportedOperationException();
        }

        @Override
        public CompletableFuture<List<String>> best(String ranking, int limit) {
            throw new UnsupportedOperationException();
        }
    }
}

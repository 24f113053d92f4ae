package dev.atoll.coordinator.store;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.Empty;
import dev.atoll.common.Refusal;
import dev.atoll.coordinator.testing.SlowStore;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GroupedWritesTest {
    private final SlowStore store = new SlowStore(Map.of());
    private final List<String> told = new ArrayList<>();
    private final GroupedWrites writes = new GroupedWrites(store);

    @Test
    void aBurstSharesWritesAndIsAnsweredInOrderOnceStored() {
        IntStream.rangeClosed(1, 7).forEach(this::write);
        assertThat(sent()).containsExactly("1", "2", "3", "4");

        store.writes().get(0).answer().complete(Empty.getDefaultInstance());
        assertThat(sent()).containsExactly("1", "2", "3", "4", "567");
        assertThat(told).containsExactly("1 stored");

        store.writes().get(4).answer().complete(Empty.getDefaultInstance());
        assertThat(told).containsExactly("1 stored", "5 stored", "6 stored", "7 stored");
    }

    @Test
    void aFlushSendsWhatWaitsAndAFailureReachesAllWhoSharedIt() {
        IntStream.rangeClosed(1, 6).forEach(this::write);

        writes.flush();
        store.writes().get(4).answer().completeExceptionally(Refusal.failed("down"));

        assertThat(sent()).endsWith("56");
        assertThat(told).containsExactly("5 down", "6 down");
    }

    private void write(int number) {
        writes.write(new Change.Drop(Integer.toString(number)))
                .whenComplete((done, failure) -> told.add(number + " "
                        + (failure == null ? "stored" : Refusal.from(failure).getMessage())));
    }

    private List<String> sent() {
        return store.writes().stream()
                .map(write -> write.changes().stream()
                        .map(change -> ((Change.Drop) change).table())
                        .collect(Collectors.joining()))
                .toList();
    }
}

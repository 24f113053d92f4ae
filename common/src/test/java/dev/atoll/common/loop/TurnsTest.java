package dev.atoll.common.loop;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static org.assertj.core.api.Assertions.assertThat;

import dev.atoll.common.Refusal;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class TurnsTest {
    private final Turns turns = new Turns();

    @Test
    void aChangeWaitsForTheLastToItsOwnSubjectEvenIfThatFails() {
        CompletableFuture<String> write = new CompletableFuture<>();
        CompletableFuture<String> first = turns.take("a", () -> write);
        CompletableFuture<String> second = turns.take("a", () -> completedFuture("second"));

        assertThat(turns.take("b", () -> completedFuture("other"))).isCompletedWithValue("other");
        assertThat(second).isNotDone();
        assertThat(turns.idle()).isFalse();

        write.completeExceptionally(Refusal.failed("Redis is away"));

        assertThat(first).isCompletedExceptionally();
        assertThat(second).isCompletedWithValue("second");
        assertThat(turns.idle()).isTrue();
    }
}

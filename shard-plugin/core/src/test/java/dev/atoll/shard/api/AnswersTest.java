package dev.atoll.shard.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.atoll.api.Result;
import dev.atoll.common.Refusal;
import dev.atoll.shard.engine.GameThread;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AnswersTest {
    private final Answers answers = new Answers(new GameThread());
    private final CompletableFuture<String> reply = new CompletableFuture<>();
    private int requests;

    @Test
    void aRefusalIsAValue() {
        CompletableFuture<Result<String>> late = ask("plugin");
        reply.completeExceptionally(Refusal.timedOut("too slow"));
        CompletableFuture<Result<String>> early = answers.ask("plugin", () -> true, () -> {
            throw Refusal.badInput("too long");
        });

        assertThat(late.join()).isEqualTo(new Result.Failed<>(Result.Reason.TIMED_OUT, "too slow"));
        assertThat(early.join()).isEqualTo(new Result.Failed<>(Result.Reason.BAD_INPUT, "too long"));
    }

    @Test
    void aDroppedFutureNeverCompletesThoughItsPluginIsEnabledAgain() {
        CompletableFuture<Result<String>> dropped = ask("plugin");
        CompletableFuture<Result<String>> others = ask("other");
        answers.drop("plugin");
        CompletableFuture<Result<String>> fresh = ask("plugin");

        reply.complete("yes");

        assertThat(dropped).isNotDone();
        assertThat(List.of(others.join(), fresh.join())).containsOnly(new Result.Ok<>("yes"));
    }

    @Test
    void aDisabledPluginsRequestIsMadeButNotAnswered() {
        CompletableFuture<Result<String>> last = answers.ask("plugin", () -> false, this::request);
        reply.complete("yes");

        assertThat(requests).isOne();
        assertThat(last).isNotDone();
    }

    @Test
    void pluginsCannotFillTheLink() {
        IntStream.range(0, Answers.MAX_EACH).forEach(any -> ask("greedy"));
        assertThat(ask("greedy").join()).isInstanceOf(Result.Failed.class);
        IntStream.range(Answers.MAX_EACH, Answers.MAX_IN_ALL).forEach(ask -> ask("plugin" + ask));
        assertThat(ask("modest").join()).isInstanceOf(Result.Failed.class);
        assertThat(requests).isEqualTo(Answers.MAX_IN_ALL);

        reply.complete("yes");

        assertThat(ask("greedy").join()).isEqualTo(new Result.Ok<>("yes"));
    }

    @Test
    void theGameThreadMayNotWaitAndNoOtherMayAsk() {
        assertThatThrownBy(ask("plugin").thenApply(String::valueOf)::join).hasMessageContaining("would hang");
        assertThatThrownBy(CompletableFuture.runAsync(() -> ask("plugin"))::join)
                .hasMessageContaining("is for the game thread");
    }

    private CompletableFuture<Result<String>> ask(String plugin) {
        return answers.ask(plugin, () -> true, this::request);
    }

    private CompletableFuture<String> request() {
        requests++;
        return reply;
    }
}

package dev.atoll.coordinator.commands;

import dev.atoll.common.loop.Futures;
import dev.atoll.common.loop.Loop;
import dev.atoll.v1.Origin;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** Holds each sender to a rate, and starts their commands one after another. */
final class Senders {
    /** A burst is this many seconds' worth. */
    private static final Duration BURST = Duration.ofSeconds(4);

    private static final Duration SWEEP = Duration.ofSeconds(30);
    private static final int MAX_UNDER_WAY = 2000;

    /** What becomes of a command. A flood is refused in full but recorded once, so that it cannot empty the log. */
    enum Verdict {
        ADMITTED,
        REFUSED,
        REFUSED_AGAIN
    }

    private static final class Account {
        /** When everything admitted so far will have been paid for. */
        private Instant paidUp = Instant.MIN;

        private Instant quietUntil = Instant.MIN;
        private int underWay;
        private CompletableFuture<?> allEnded = Futures.done();
        private CompletableFuture<?> lastStarted = Futures.done();
    }

    private final Loop loop;
    private final RoutingSettings settings;
    private final Map<String, Account> accounts = new HashMap<>();

    Senders(Loop loop, RoutingSettings settings) {
        this.loop = loop;
        this.settings = settings;
        loop.every(
                SWEEP,
                () -> accounts.values()
                        .removeIf(account -> account.underWay == 0 && account.paidUp.isBefore(loop.now())));
    }

    int rateOf(Order order) {
        return order.origin() == Origin.ORIGIN_PLAYER ? settings.playerRate() : settings.consoleRate();
    }

    Verdict admit(Order order) {
        Account account = accountOf(order);
        Instant now = loop.now();
        Instant paidUp = (account.paidUp.isAfter(now) ? account.paidUp : now).plusNanos(1_000_000_000L / rateOf(order));
        if (!paidUp.isAfter(now.plus(BURST)) && account.underWay < MAX_UNDER_WAY) {
            account.paidUp = paidUp;
            return Verdict.ADMITTED;
        }
        if (account.quietUntil.isAfter(now)) {
            return Verdict.REFUSED_AGAIN;
        }
        account.quietUntil = now.plus(BURST);
        return Verdict.REFUSED;
    }

    /**
     * Runs a sender's commands so that each sees what the ones before it did. One with a selector waits for those to
     * end. One without only has to be sent after them, as a link keeps its order.
     *
     * @param start completes when the command has been sent, with what completes when it has ended
     */
    <T> CompletableFuture<T> inTurn(Order order, Supplier<CompletableFuture<CompletableFuture<T>>> start) {
        if (order.origin() == Origin.ORIGIN_CLI) {
            // Its callers have nothing to do with each other, and each waits for its answer.
            return Futures.attempt(start).thenCompose(ended -> ended);
        }
        Account account = accountOf(order);
        CompletableFuture<?> turn = order.line().contains("@") ? account.allEnded : account.lastStarted;
        account.underWay++;
        // By way of the loop, so that a long queue does not unwind on one stack.
        CompletableFuture<CompletableFuture<T>> started =
                turn.isDone() ? Futures.attempt(start) : turn.thenComposeAsync(before -> Futures.attempt(start), loop);
        CompletableFuture<T> ended = started.thenCompose(running -> running);
        account.lastStarted = started.handle((running, failure) -> true);
        account.allEnded =
                CompletableFuture.allOf(account.allEnded, ended.handle((result, failure) -> account.underWay--));
        return ended;
    }

    private Account accountOf(Order order) {
        return accounts.computeIfAbsent(order.senderKey(), key -> new Account());
    }
}

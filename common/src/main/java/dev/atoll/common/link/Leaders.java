package dev.atoll.common.link;

import dev.atoll.common.Address;
import dev.atoll.common.loop.ThreadLoop;
import dev.atoll.v1.FindLeaderRequest;
import io.grpc.ManagedChannel;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;

/** Finds the leader for a client that makes one call, and would wait out its whole deadline on one that hangs. */
public final class Leaders {
    private static final Duration ASK_EVERY = Duration.ofMillis(250);
    /** Longer than a standby takes to be elected. */
    private static final Duration LIMIT = Duration.ofSeconds(6);
    /** How long one that holds the lease is looked for, once one that serves without it is found. */
    private static final Duration SECOND_BEST = Duration.ofSeconds(1);

    private Leaders() {}

    /** The addresses, after that of the leader if one was found. With several, it blocks through an election. */
    public static List<Address> first(List<Address> addresses, Function<Address, ManagedChannel> dial) {
        if (addresses.size() == 1) {
            return addresses;
        }
        CompletableFuture<Optional<Address>> found = new CompletableFuture<>();
        try (ThreadLoop loop = new ThreadLoop("atoll-scouts", found::completeExceptionally)) {
            Scouts scouts = new Scouts(
                    addresses,
                    dial,
                    loop,
                    (address, answer) -> loop.after(
                            answer.getLeased() ? Duration.ZERO : SECOND_BEST,
                            () -> found.complete(Optional.of(address))));
            Runnable ask = () -> {
                if (!found.isDone()) {
                    scouts.ask(FindLeaderRequest.getDefaultInstance());
                }
            };
            loop.execute(ask);
            loop.every(ASK_EVERY, ask);
            loop.after(LIMIT, () -> found.complete(Optional.empty()));
            try {
                return Stream.concat(found.join().stream(), addresses.stream())
                        .distinct()
                        .toList();
            } finally {
                loop.execute(scouts::recall);
            }
        }
    }
}

package dev.atoll.shard.api;

import com.google.protobuf.Empty;
import dev.atoll.common.Refusal;
import dev.atoll.common.link.Channels;
import dev.atoll.shard.engine.Host;
import dev.atoll.v1.AwaitLeader;
import dev.atoll.v1.NetworkViewServiceGrpc;
import dev.atoll.v1.ViewNetworkRequest;
import dev.atoll.v1.ViewNetworkResponse;
import io.grpc.Channel;
import io.grpc.Status;
import io.grpc.stub.StreamObserver;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;

/** Fetches lists beside the link. However long one is, the game thread only hands it over. */
final class Views {
    /** The coordinator holds each answer whole until it has been read. */
    private static final int MAX_AT_ONCE = 4;

    private final Host host;
    private final Queue<Runnable> waiting = new ArrayDeque<>();
    private int running;

    Views(Host host) {
        this.host = host;
    }

    /** @param rows reads a page, on a thread of gRPC's */
    <T> CompletableFuture<List<T>> fetch(ViewNetworkRequest request, Function<ViewNetworkResponse, Stream<T>> rows) {
        CompletableFuture<List<T>> view = new CompletableFuture<>();
        host.link()
                .coordinator()
                .call(AwaitLeader.getDefaultInstance(), Empty.class, Caller.SHORT)
                .whenComplete((leader, failure) -> {
                    if (failure != null) {
                        view.completeExceptionally(failure);
                        return;
                    }
                    waiting.add(() -> start(request, rows, view));
                    advance();
                });
        return host.loop().within(Caller.SHORT, view, () -> "the coordinator did not answer in time");
    }

    private void advance() {
        while (running < MAX_AT_ONCE && !waiting.isEmpty()) {
            waiting.remove().run();
        }
    }

    private <T> void start(
            ViewNetworkRequest request,
            Function<ViewNetworkResponse, Stream<T>> rows,
            CompletableFuture<List<T>> view) {
        Optional<Channel> channel = host.link().channel();
        if (view.isDone() || channel.isEmpty()) {
            view.completeExceptionally(Refusal.lost("the coordinator went away before it answered"));
            return;
        }
        running++;
        List<T> all = new ArrayList<>();
        NetworkViewServiceGrpc.newStub(channel.get())
                .withDeadlineAfter(Caller.SHORT.toSeconds(), TimeUnit.SECONDS)
                .viewNetwork(request, new StreamObserver<>() {
                    @Override
                    public void onNext(ViewNetworkResponse page) {
                        rows.apply(page).forEach(all::add);
                    }

                    @Override
                    public void onError(Throwable failure) {
                        finish(() -> view.completeExceptionally(refusal(Status.fromThrowable(failure))));
                    }

                    @Override
                    public void onCompleted() {
                        finish(() -> view.complete(Collections.unmodifiableList(all)));
                    }
                });
    }

    private void finish(Runnable outcome) {
        host.loop().execute(() -> {
            running--;
            advance();
            outcome.run();
        });
    }

    private static Refusal refusal(Status status) {
        String cause = Channels.describe(status);
        return switch (status.getCode()) {
            case INVALID_ARGUMENT -> Refusal.badInput(cause);
            case NOT_FOUND -> Refusal.notFound(cause);
            case FAILED_PRECONDITION, RESOURCE_EXHAUSTED -> Refusal.refused(cause);
            case DEADLINE_EXCEEDED -> Refusal.timedOut(cause);
            case UNAVAILABLE, CANCELLED, ABORTED -> Refusal.lost(cause);
            default -> Refusal.failed(cause);
        };
    }
}

package dev.atoll.coordinator.simulation;

import dev.atoll.common.Address;
import dev.atoll.coordinator.testing.TestNetwork;
import io.grpc.CallOptions;
import io.grpc.ManagedChannel;
import io.grpc.MethodDescriptor;
import io.grpc.Status;
import io.grpc.stub.ClientCalls;
import io.grpc.stub.StreamObserver;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Makes calls as the CLI does: to one coordinator after another, until one of them gives an outcome. */
final class Operator {
    private static final int MAX_TRIES = 8;

    private final Cluster cluster;
    private final Node node;
    private int unanswered;

    Operator(Cluster cluster) {
        this.cluster = cluster;
        this.node = new Node(cluster.time, "operator");
    }

    int unanswered() {
        return unanswered;
    }

    /** {@code outcome} gets what was answered, or nothing if the call failed. */
    <Q, A> void call(MethodDescriptor<Q, A> method, Q request, Consumer<Optional<List<A>>> outcome) {
        unanswered++;
        attempt(method, request, outcome, node.random().nextInt(2), MAX_TRIES);
    }

    /** Lets time pass until the call has ended. */
    <Q, A> Optional<List<A>> await(MethodDescriptor<Q, A> method, Q request) {
        List<Optional<List<A>>> outcome = new ArrayList<>();
        call(method, request, outcome::add);
        cluster.time.runUntil(Duration.ofMinutes(3), Duration.ofMillis(10), () -> !outcome.isEmpty());
        return outcome.isEmpty() ? Optional.empty() : outcome.get(0);
    }

    private <Q, A> void attempt(
            MethodDescriptor<Q, A> method, Q request, Consumer<Optional<List<A>>> outcome, int turn, int triesLeft) {
        Address address = Cluster.ADDRESSES.get(turn % 2);
        ManagedChannel channel = cluster.wires.dial(node, TestNetwork.ADMIN_TOKEN, address);
        List<A> answers = new ArrayList<>();
        ClientCalls.asyncServerStreamingCall(
                channel.newCall(method, CallOptions.DEFAULT), request, new StreamObserver<>() {
                    @Override
                    public void onNext(A answer) {
                        answers.add(answer);
                    }

                    @Override
                    public void onError(Throwable failure) {
                        Status status = Status.fromThrowable(failure);
                        if (status.getCode() == Status.Code.UNAVAILABLE && triesLeft > 1) {
                            node.after(
                                    Duration.ofMillis(triesLeft % 2 == 0 ? 0 : 1000),
                                    () -> attempt(method, request, outcome, turn + 1, triesLeft - 1));
                        } else {
                            cluster.time.note(method.getBareMethodName() + " failed: " + status.getDescription());
                            end(Optional.empty());
                        }
                    }

                    @Override
                    public void onCompleted() {
                        end(Optional.of(answers));
                    }

                    private void end(Optional<List<A>> result) {
                        unanswered--;
                        node.execute(() -> outcome.accept(result));
                    }
                });
    }
}

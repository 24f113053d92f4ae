package dev.atoll.coordinator.monitoring;

import io.grpc.ForwardingServerCall.SimpleForwardingServerCall;
import io.grpc.Metadata;
import io.grpc.MethodDescriptor;
import io.grpc.ServerCall;
import io.grpc.ServerCallHandler;
import io.grpc.ServerInterceptor;
import io.grpc.Status;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;

/** Times the unary calls that have passed the gate, so no caller can make up a label. */
record CallTimes(MeterRegistry registry) implements ServerInterceptor {
    @Override
    public <Q, A> ServerCall.Listener<Q> interceptCall(
            ServerCall<Q, A> call, Metadata headers, ServerCallHandler<Q, A> next) {
        MethodDescriptor<Q, A> method = call.getMethodDescriptor();
        if (method.getType() != MethodDescriptor.MethodType.UNARY) {
            return next.startCall(call, headers);
        }
        Timer.Sample sample = Timer.start(registry);
        return next.startCall(
                new SimpleForwardingServerCall<>(call) {
                    @Override
                    public void close(Status status, Metadata trailers) {
                        sample.stop(Timer.builder("atoll.calls")
                                .description("Unary gRPC calls that this coordinator has answered")
                                .tags(
                                        "method",
                                        String.valueOf(method.getBareMethodName()),
                                        "code",
                                        status.getCode().name())
                                .register(registry));
                        super.close(status, trailers);
                    }
                },
                headers);
    }
}

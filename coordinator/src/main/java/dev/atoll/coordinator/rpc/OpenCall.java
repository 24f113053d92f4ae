package dev.atoll.coordinator.rpc;

import io.grpc.Context;
import io.grpc.Contexts;
import io.grpc.ForwardingServerCall.SimpleForwardingServerCall;
import io.grpc.ForwardingServerCallListener.SimpleForwardingServerCallListener;
import io.grpc.Metadata;
import io.grpc.ServerCall;
import io.grpc.ServerCallHandler;
import io.grpc.Status;
import java.util.Set;

/** A call that the gate has let in. Once the gate or the client has ended it, nothing passes in either direction. */
final class OpenCall<Q, A> extends SimpleForwardingServerCall<Q, A> {
    private final Caller caller;
    private final Set<OpenCall<?, ?>> open;
    private Runnable cancel = () -> {};

    /** It is in {@code open} for as long as it lasts. */
    OpenCall(ServerCall<Q, A> call, Caller caller, Set<OpenCall<?, ?>> open) {
        super(call);
        this.caller = caller;
        this.open = open;
    }

    Caller caller() {
        return caller;
    }

    ServerCall.Listener<Q> start(ServerCallHandler<Q, A> handler, Metadata headers) {
        open.add(this);
        Context context = Context.current().withValue(Caller.KEY, caller);
        ServerCall.Listener<Q> service = Contexts.interceptCall(context, this, headers, handler);
        cancel = service::onCancel;
        return new SimpleForwardingServerCallListener<>(service) {
            @Override
            public void onMessage(Q message) {
                if (open.contains(OpenCall.this)) {
                    super.onMessage(message);
                }
            }

            @Override
            public void onHalfClose() {
                if (open.contains(OpenCall.this)) {
                    super.onHalfClose();
                }
            }

            @Override
            public void onCancel() {
                open.remove(OpenCall.this);
                tellCancelled();
            }
        };
    }

    /** To the service, it is as if the client had gone. */
    void cut(Status status) {
        close(status, new Metadata());
        tellCancelled();
    }

    private void tellCancelled() {
        Runnable once = cancel;
        cancel = () -> {};
        once.run();
    }

    @Override
    public void sendHeaders(Metadata headers) {
        if (open.contains(this)) {
            super.sendHeaders(headers);
        }
    }

    @Override
    public void sendMessage(A message) {
        if (open.contains(this)) {
            super.sendMessage(message);
        }
    }

    @Override
    public void close(Status status, Metadata trailers) {
        if (open.remove(this)) {
            super.close(status, trailers);
        }
    }
}

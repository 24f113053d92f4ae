package dev.atoll.common.link;

import dev.atoll.common.config.Renewed;
import dev.atoll.v1.LinkServiceGrpc;
import dev.atoll.v1.RenewTokenRequest;
import dev.atoll.v1.TokenServiceGrpc;
import io.grpc.CallCredentials;
import io.grpc.CallOptions;
import io.grpc.Channel;
import io.grpc.ClientCall;
import io.grpc.ClientInterceptor;
import io.grpc.ForwardingClientCall.SimpleForwardingClientCall;
import io.grpc.ForwardingClientCallListener.SimpleForwardingClientCallListener;
import io.grpc.Metadata;
import io.grpc.MethodDescriptor;
import io.grpc.Status;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Puts the current token on each call, and keeps a link that is open resting on the current one. */
final class Bearer implements ClientInterceptor {
    private static final Executor SOON = CompletableFuture.delayedExecutor(2, TimeUnit.SECONDS);

    private final Renewed<String> token;

    Bearer(Renewed<String> token) {
        this.token = token;
    }

    @Override
    public <Q, A> ClientCall<Q, A> interceptCall(MethodDescriptor<Q, A> method, CallOptions options, Channel next) {
        Credential credential = new Credential(token::get);
        ClientCall<Q, A> call = next.newCall(method, options.withCallCredentials(credential));
        return LinkServiceGrpc.SERVICE_NAME.equals(method.getServiceName())
                ? new Renewing<>(call, next, credential)
                : call;
    }

    /** Asked once there is a connection, and off the caller's thread, because the token may be in a file. */
    private static final class Credential extends CallCredentials {
        private final Supplier<String> token;
        private volatile @Nullable String sent;

        Credential(Supplier<String> token) {
            this.token = token;
        }

        @Override
        public void applyRequestMetadata(RequestInfo request, Executor executor, MetadataApplier applier) {
            executor.execute(() -> {
                String current = token.get();
                sent = current;
                Metadata headers = new Metadata();
                headers.put(Channels.AUTHORIZATION, Channels.BEARER + current);
                applier.apply(headers);
            });
        }
    }

    private final class Renewing<Q, A> extends SimpleForwardingClientCall<Q, A> {
        private final Channel channel;
        private final Credential credential;
        private volatile boolean ended;

        Renewing(ClientCall<Q, A> call, Channel channel, Credential credential) {
            super(call);
            this.channel = channel;
            this.credential = credential;
        }

        @Override
        public void start(Listener<A> listener, Metadata headers) {
            super.start(
                    new SimpleForwardingClientCallListener<>(listener) {
                        @Override
                        public void onClose(Status status, Metadata trailers) {
                            ended = true;
                            super.onClose(status, trailers);
                        }
                    },
                    headers);
            SOON.execute(this::review);
        }

        /** A coordinator may not know the new token yet, so a renewal that fails is tried again. */
        private void review() {
            if (ended) {
                return;
            }
            String current = token.get();
            if (credential.sent != null && !current.equals(credential.sent)) {
                var renewal = TokenServiceGrpc.newFutureStub(channel)
                        .withCallCredentials(new Credential(() -> current))
                        .withDeadlineAfter(Channels.KEEP_ALIVE.toSeconds(), TimeUnit.SECONDS)
                        .renewToken(RenewTokenRequest.getDefaultInstance());
                renewal.addListener(() -> settle(renewal, current), Runnable::run);
            } else {
                SOON.execute(this::review);
            }
        }

        private void settle(Future<?> renewal, String offered) {
            try {
                renewal.get();
                credential.sent = offered;
            } catch (ExecutionException | InterruptedException e) {
                if (Status.fromThrowable(e).getCode() == Status.Code.UNIMPLEMENTED) {
                    return;
                }
            }
            SOON.execute(this::review);
        }
    }
}

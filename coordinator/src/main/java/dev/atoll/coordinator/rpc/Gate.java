package dev.atoll.coordinator.rpc;

import com.google.protobuf.Empty;
import dev.atoll.common.Address;
import dev.atoll.common.Words;
import dev.atoll.common.link.Channels;
import dev.atoll.v1.Role;
import io.grpc.BindableService;
import io.grpc.ForwardingServerCall.SimpleForwardingServerCall;
import io.grpc.ForwardingServerCallListener.SimpleForwardingServerCallListener;
import io.grpc.HandlerRegistry;
import io.grpc.Metadata;
import io.grpc.MethodDescriptor;
import io.grpc.ServerCall;
import io.grpc.ServerMethodDefinition;
import io.grpc.Status;
import io.grpc.protobuf.ProtoUtils;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What every call passes through: it needs a token, a leader, and a role that may make it. Confined to the
 * coordinator's loop, which is also the server's executor.
 */
public final class Gate extends HandlerRegistry {
    private final Credentials credentials;
    private final Map<String, ServerMethodDefinition<?, ?>> methods = new HashMap<>();
    private final Set<OpenCall<?, ?>> calls = new HashSet<>();
    private String closedBecause = "it is starting";
    private Optional<Address> leader = Optional.empty();

    public Gate(Credentials credentials) {
        this.credentials = credentials;
    }

    /** Serves a term's services. */
    public void open(List<BindableService> services) {
        for (BindableService service : services) {
            service.bindService()
                    .getMethods()
                    .forEach(method -> methods.put(method.getMethodDescriptor().getFullMethodName(), method));
        }
    }

    /** Ends the calls in progress, and turns new ones away with the reason and the way to the leader. */
    public void close(String because, Optional<Address> knownLeader) {
        closedBecause = because;
        leader = knownLeader;
        methods.clear();
        List.copyOf(calls).forEach(this::turnAway);
    }

    @Override
    public ServerMethodDefinition<?, ?> lookupMethod(String name, @Nullable String authority) {
        ServerMethodDefinition<?, ?> method = methods.get(name);
        return method != null ? guarded(method) : guarded(unimplemented(name));
    }

    private <Q, A> ServerMethodDefinition<Q, A> guarded(ServerMethodDefinition<Q, A> method) {
        return method.withServerCallHandler((call, headers) -> {
            Optional<Role> role = credentials.roleOf(headers);
            String name = call.getMethodDescriptor().getFullMethodName();
            if (role.isEmpty()) {
                call.close(Status.UNAUTHENTICATED.withDescription("the token is missing or wrong"), new Metadata());
            } else if (methods.isEmpty()) {
                turnAway(call);
            } else if (!method.equals(methods.get(name))) {
                call.close(Status.UNIMPLEMENTED.withDescription("this coordinator has no " + name), new Metadata());
            } else if (!Credentials.mayCall(role.get(), call.getMethodDescriptor())) {
                String refusal = "the " + Words.of(role.get()) + " token may not call " + name;
                call.close(Status.PERMISSION_DENIED.withDescription(refusal), new Metadata());
            } else {
                OpenCall<Q, A> open = new OpenCall<>(call);
                calls.add(open);
                return open.watching(method.getServerCallHandler().startCall(open, headers));
            }
            return new ServerCall.Listener<Q>() {};
        });
    }

    private void turnAway(ServerCall<?, ?> call) {
        Metadata trailers = new Metadata();
        leader.ifPresent(address -> trailers.put(Channels.LEADER, address.toString()));
        call.close(Status.UNAVAILABLE.withDescription(closedBecause), trailers);
    }

    private static ServerMethodDefinition<Empty, Empty> unimplemented(String name) {
        var marshaller = ProtoUtils.marshaller(Empty.getDefaultInstance());
        return ServerMethodDefinition.create(
                MethodDescriptor.newBuilder(marshaller, marshaller)
                        .setType(MethodDescriptor.MethodType.UNKNOWN)
                        .setFullMethodName(name)
                        .build(),
                (call, headers) -> new ServerCall.Listener<>() {});
    }

    /** Ignores what a service sends after the gate or the client has ended the call. */
    private final class OpenCall<Q, A> extends SimpleForwardingServerCall<Q, A> {
        OpenCall(ServerCall<Q, A> call) {
            super(call);
        }

        @Override
        public void sendHeaders(Metadata headers) {
            if (calls.contains(this)) {
                super.sendHeaders(headers);
            }
        }

        @Override
        public void sendMessage(A message) {
            if (calls.contains(this)) {
                super.sendMessage(message);
            }
        }

        @Override
        public void close(Status status, Metadata trailers) {
            if (calls.remove(this)) {
                super.close(status, trailers);
            }
        }

        ServerCall.Listener<Q> watching(ServerCall.Listener<Q> listener) {
            return new SimpleForwardingServerCallListener<>(listener) {
                @Override
                public void onMessage(Q message) {
                    if (calls.contains(OpenCall.this)) {
                        super.onMessage(message);
                    }
                }

                @Override
                public void onCancel() {
                    calls.remove(OpenCall.this);
                    super.onCancel();
                }
            };
        }
    }
}

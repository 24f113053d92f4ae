package dev.atoll.coordinator.rpc;

import com.google.protobuf.Empty;
import dev.atoll.common.Address;
import dev.atoll.common.Words;
import dev.atoll.common.link.Channels;
import dev.atoll.v1.RenewTokenRequest;
import dev.atoll.v1.RenewTokenResponse;
import dev.atoll.v1.TokenServiceGrpc;
import io.grpc.BindableService;
import io.grpc.Grpc;
import io.grpc.HandlerRegistry;
import io.grpc.Metadata;
import io.grpc.MethodDescriptor;
import io.grpc.ServerCall;
import io.grpc.ServerMethodDefinition;
import io.grpc.ServerServiceDefinition;
import io.grpc.Status;
import io.grpc.protobuf.ProtoUtils;
import io.grpc.stub.StreamObserver;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import javax.net.ssl.SSLPeerUnverifiedException;
import javax.net.ssl.SSLSession;
import org.jspecify.annotations.Nullable;

/**
 * What every call passes through: it needs a token, a leader, and a role that may make it. Confined to the
 * coordinator's loop, which is also the server's executor.
 */
public final class Gate extends HandlerRegistry {
    private final Credentials credentials;
    private final List<ServerServiceDefinition> standing = new CopyOnWriteArrayList<>();
    private final List<ServerServiceDefinition> ofTerm = new CopyOnWriteArrayList<>();
    private final Map<String, ServerMethodDefinition<?, ?>> standingMethods = new ConcurrentHashMap<>();
    private final Map<String, ServerMethodDefinition<?, ?>> methods = new HashMap<>();
    private final Set<OpenCall<?, ?>> calls = new HashSet<>();
    private volatile boolean certificatesDemanded;
    private String closedBecause = "it is starting";
    private Optional<Address> leader = Optional.empty();

    public Gate(Credentials credentials) {
        this.credentials = credentials;
        add(List.of(new Renewals(calls)), standing, standingMethods);
    }

    /** Serves these whether or not this coordinator leads. Any thread may call it. */
    public void always(List<BindableService> services) {
        add(services, standing, standingMethods);
    }

    /** Serves a term's services. */
    public void open(List<BindableService> services) {
        add(services, ofTerm, methods);
    }

    /** Ends the term's calls in progress, and turns new ones away with the reason and the way to the leader. */
    public void close(String because, Optional<Address> knownLeader) {
        closedBecause = because;
        leader = knownLeader;
        methods.clear();
        ofTerm.clear();
        List.copyOf(calls).stream()
                .filter(call ->
                        !standingMethods.containsKey(call.getMethodDescriptor().getFullMethodName()))
                .forEach(this::turnAway);
    }

    /** Whether a term's services are open. */
    public boolean leading() {
        return !methods.isEmpty();
    }

    /** The leader that a standby names. */
    public Optional<Address> leader() {
        return leading() ? Optional.empty() : leader;
    }

    @Override
    public List<ServerServiceDefinition> getServices() {
        return Stream.concat(standing.stream(), ofTerm.stream()).toList();
    }

    @Override
    public ServerMethodDefinition<?, ?> lookupMethod(String name, @Nullable String authority) {
        ServerMethodDefinition<?, ?> method = served(name);
        return method != null ? guarded(method) : guarded(unimplemented(name));
    }

    Credentials credentials() {
        return credentials;
    }

    void demandCertificates() {
        certificatesDemanded = true;
    }

    /** Ends the calls whose tokens have been withdrawn. */
    void review() {
        List.copyOf(calls).stream()
                .filter(call -> !call.caller().isStillKnownTo(credentials))
                .forEach(call -> call.cut(Status.UNAUTHENTICATED.withDescription("the token has been withdrawn")));
    }

    private static void add(
            List<BindableService> services,
            List<ServerServiceDefinition> definitions,
            Map<String, ServerMethodDefinition<?, ?>> byName) {
        for (BindableService service : services) {
            ServerServiceDefinition definition = service.bindService();
            definitions.add(definition);
            definition
                    .getMethods()
                    .forEach(method -> byName.put(method.getMethodDescriptor().getFullMethodName(), method));
        }
    }

    private @Nullable ServerMethodDefinition<?, ?> served(String name) {
        return standingMethods.containsKey(name) ? standingMethods.get(name) : methods.get(name);
    }

    private <Q, A> ServerMethodDefinition<Q, A> guarded(ServerMethodDefinition<Q, A> method) {
        MethodDescriptor<Q, A> declared = method.getMethodDescriptor();
        Requests<Q> requests = new Requests<>(declared);
        return ServerMethodDefinition.create(
                declared.toBuilder(requests, declared.getResponseMarshaller()).build(), (call, headers) -> {
                    String name = call.getMethodDescriptor().getFullMethodName();
                    boolean offered = method.equals(served(name));
                    if (offered && !Credentials.needsToken(call.getMethodDescriptor())) {
                        return method.getServerCallHandler().startCall(call, headers);
                    }
                    String header = Objects.requireNonNullElse(headers.get(Channels.AUTHORIZATION), "");
                    String token = header.startsWith(Channels.BEARER) ? header.substring(Channels.BEARER.length()) : "";
                    Optional<Grant> grant = credentials.grantOf(token);
                    if (certificatesDemanded && !isCertified(call)) {
                        refuse(
                                call,
                                Status.PERMISSION_DENIED,
                                "it wants a client certificate that its tls.client-ca has signed; set"
                                        + " tls.certificate and tls.key (ATOLL_TLS_CERTIFICATE, _KEY)");
                    } else if (grant.isEmpty()) {
                        refuse(call, Status.UNAUTHENTICATED, "the token is missing or wrong");
                    } else if (!offered && methods.isEmpty()) {
                        turnAway(call);
                    } else if (!offered) {
                        refuse(call, Status.UNIMPLEMENTED, "this coordinator has no " + name);
                    } else if (!Credentials.mayCall(grant.get().role(), call.getMethodDescriptor())) {
                        String role = Words.of(grant.get().role());
                        refuse(call, Status.PERMISSION_DENIED, "the " + role + " token may not call " + name);
                    } else {
                        Caller caller = new Caller(
                                token, grant.get(), call.getAttributes().get(Grpc.TRANSPORT_ATTR_REMOTE_ADDR));
                        OpenCall<Q, A> open = new OpenCall<>(call, caller, calls);
                        requests.onRefusal(open::cut);
                        return open.start(method.getServerCallHandler(), headers);
                    }
                    return new ServerCall.Listener<Q>() {};
                });
    }

    /** A certificate that was shown has been checked by the handshake. */
    private static boolean isCertified(ServerCall<?, ?> call) {
        SSLSession session = call.getAttributes().get(Grpc.TRANSPORT_ATTR_SSL_SESSION);
        try {
            return session != null && session.getPeerCertificates().length > 0;
        } catch (SSLPeerUnverifiedException e) {
            return false;
        }
    }

    private static void refuse(ServerCall<?, ?> call, Status status, String why) {
        call.close(status.withDescription(why), new Metadata());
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

    private static final class Renewals extends TokenServiceGrpc.TokenServiceImplBase {
        private final Set<OpenCall<?, ?>> calls;

        Renewals(Set<OpenCall<?, ?>> calls) {
            this.calls = calls;
        }

        @Override
        public void renewToken(RenewTokenRequest request, StreamObserver<RenewTokenResponse> response) {
            Caller.current()
                    .ifPresent(later -> calls.forEach(call -> call.caller().renewFrom(later)));
            Rpc.answerNow(response, RenewTokenResponse::getDefaultInstance);
        }
    }
}

package dev.atoll.coordinator.cli.support;

import dev.atoll.common.Address;
import dev.atoll.common.Refusal;
import dev.atoll.common.config.Renewed;
import dev.atoll.common.config.Section;
import dev.atoll.common.config.TextFile;
import dev.atoll.common.config.Variables;
import dev.atoll.common.link.Access;
import dev.atoll.common.link.Channels;
import dev.atoll.common.link.Leaders;
import dev.atoll.common.link.Tokens;
import dev.atoll.common.tls.ClientTls;
import io.grpc.CallOptions;
import io.grpc.Channel;
import io.grpc.ClientCall;
import io.grpc.ClientInterceptor;
import io.grpc.ClientInterceptors;
import io.grpc.ManagedChannel;
import io.grpc.MethodDescriptor;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Calls the leading coordinator, whichever of the known ones that is. */
public final class Client {
    private static final Duration DEADLINE = Duration.ofSeconds(90);
    private static final int MAX_REDIRECTS = 3;

    private final List<Address> addresses;
    private final Access access;

    public Client(List<Address> addresses, String token) {
        this(addresses, Access.plain(token));
    }

    public Client(List<Address> addresses, Access access) {
        this.addresses = addresses;
        this.access = access;
    }

    public List<Address> addresses() {
        return addresses;
    }

    public Access access() {
        return access;
    }

    /** For the network that ATOLL_ADDRESS and ATOLL_TOKEN name, or else the local one. */
    public static Client from(Map<String, String> environment) {
        Home home = Home.from(environment);
        String address = environment.getOrDefault("ATOLL_ADDRESS", "");
        Variables variables = new Variables(environment);
        // A local network has no TLS, whatever is set for a remote one.
        Optional<ClientTls> tls = address.isEmpty() ? Optional.empty() : ClientTls.read(Section.none(), variables);
        if (address.isEmpty()) {
            if (!Files.exists(home.addressFile())) {
                throw new Unreachable("no network is running in " + home.root()
                        + ": start one with 'atoll up', or set ATOLL_ADDRESS and ATOLL_TOKEN");
            }
            address = TextFile.read(home.addressFile());
        }
        List<Address> addresses = Address.parseAll(address);
        return new Client(
                addresses, new Access(new Renewed<>("the token", () -> token(variables, home, addresses)), tls));
    }

    private static String token(Variables variables, Home home, List<Address> addresses) {
        String text = variables
                .secret("ATOLL_TOKEN")
                .map(secret -> secret.as(given -> given.contains("\n") ? Tokens.first(given) : given))
                .orElseGet(() -> Files.exists(home.tokenFile()) && isLocal(home, addresses)
                        ? TextFile.read(home.tokenFile())
                        : "");
        // Sent as it is, so that an absent coordinator and a wrong token are each reported as what they are.
        return text.strip();
    }

    /** The local network's token is never sent to another network. */
    private static boolean isLocal(Home home, List<Address> addresses) {
        return Files.exists(home.addressFile())
                && Address.parseAll(TextFile.read(home.addressFile())).containsAll(addresses);
    }

    public <T> T call(Function<Channel, T> request) {
        return call(DEADLINE, request);
    }

    /** The request may be repeated on another coordinator, so one that changes something must carry its id. */
    public <T> T call(Duration deadline, Function<Channel, T> request) {
        Deque<Address> candidates =
                new ArrayDeque<>(Leaders.first(addresses, address -> ShortRun.open(address, access)));
        Map<Address, String> failures = new LinkedHashMap<>();
        for (int tries = addresses.size() + MAX_REDIRECTS; tries > 0 && !candidates.isEmpty(); tries--) {
            Address address = candidates.removeFirst();
            ManagedChannel channel = ShortRun.open(address, access);
            try {
                return request.apply(ClientInterceptors.intercept(channel, limitedTo(deadline)));
            } catch (StatusRuntimeException e) {
                if (e.getStatus().getCode() != Status.Code.UNAVAILABLE) {
                    throw explained(address, deadline, e.getStatus());
                }
                failures.put(address, Channels.describe(e.getStatus()));
                Channels.leaderNamedBy(e)
                        .filter(leader -> !failures.containsKey(leader))
                        .ifPresent(candidates::addFirst);
            } finally {
                channel.shutdownNow();
            }
        }
        throw new Unreachable("cannot reach the coordinator at "
                + failures.entrySet().stream()
                        .map(failure -> failure.getKey() + " (" + failure.getValue() + ")")
                        .collect(Collectors.joining(" or ")));
    }

    private static RuntimeException explained(Address address, Duration deadline, Status status) {
        String reason = Channels.describe(status);
        return switch (status.getCode()) {
            case INVALID_ARGUMENT -> Refusal.badInput(reason);
            case NOT_FOUND -> Refusal.notFound(reason);
            case FAILED_PRECONDITION, PERMISSION_DENIED -> Refusal.refused(reason);
            case UNAUTHENTICATED -> Refusal.refused(reason + "; check ATOLL_TOKEN");
            case DEADLINE_EXCEEDED ->
                new Unreachable("the coordinator at " + address + " did not answer in " + deadline.toSeconds() + " s");
            default -> Refusal.failed(reason);
        };
    }

    private static ClientInterceptor limitedTo(Duration deadline) {
        return new ClientInterceptor() {
            @Override
            public <Q, A> ClientCall<Q, A> interceptCall(
                    MethodDescriptor<Q, A> method, CallOptions options, Channel next) {
                return next.newCall(method, options.withDeadlineAfter(deadline.toMillis(), TimeUnit.MILLISECONDS));
            }
        };
    }
}

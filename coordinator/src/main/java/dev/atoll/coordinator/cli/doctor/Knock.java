package dev.atoll.coordinator.cli.doctor;

import com.google.common.base.Throwables;
import dev.atoll.common.Address;
import dev.atoll.common.link.Access;
import dev.atoll.common.link.Channels;
import dev.atoll.common.loop.Futures;
import dev.atoll.common.tls.TlsFailures;
import dev.atoll.v1.GetStatusRequest;
import dev.atoll.v1.GetStatusResponse;
import dev.atoll.v1.StatusServiceGrpc;
import io.grpc.ManagedChannel;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What comes of calling one coordinator with one token. {@code detail} is in its own words, or the system's. */
record Knock(Address address, Outcome outcome, String detail, Optional<Address> leader) {
    private static final Duration LIMIT = Duration.ofSeconds(10);
    private static final Pattern ROLE = Pattern.compile("the (\\w+) token may not call .*");

    enum Outcome {
        LEADS,
        /** It runs and takes the token, but does not lead. */
        NOT_LEADING,
        /** It leads and knows the token, as that of the role in {@code detail}. */
        OTHER_ROLE,
        WRONG_TOKEN,
        TLS,
        NO_SUCH_HOST,
        NOBODY_LISTENS,
        SILENT,
        NOT_ATOLL
    }

    static Knock on(Address address, Access access) {
        ManagedChannel channel = Channels.open(address, access);
        try {
            GetStatusResponse status = StatusServiceGrpc.newBlockingStub(channel)
                    .withDeadlineAfter(LIMIT.toMillis(), TimeUnit.MILLISECONDS)
                    .getStatus(GetStatusRequest.getDefaultInstance());
            return new Knock(
                    address,
                    Outcome.LEADS,
                    "epoch " + status.getEpoch(),
                    Optional.of(Address.parse(status.getLeader())));
        } catch (StatusRuntimeException e) {
            String detail = Channels.describe(e.getStatus());
            Matcher role = ROLE.matcher(detail);
            return role.matches()
                    ? new Knock(address, Outcome.OTHER_ROLE, role.group(1), Optional.empty())
                    : new Knock(address, outcomeOf(e.getStatus()), detail, Channels.leaderNamedBy(e));
        } finally {
            channel.shutdownNow();
        }
    }

    /** All at once, so that silent ones are waited for together. A leader that is named but not listed is tried too. */
    static List<Knock> onAll(List<Address> addresses, Access access) {
        Executor threads = task -> new Thread(task, "atoll-doctor").start();
        List<Knock> knocks = new ArrayList<>(Futures.all(addresses.stream()
                        .distinct()
                        .map(address -> CompletableFuture.supplyAsync(() -> on(address, access), threads))
                        .toList())
                .join());
        if (knocks.stream().noneMatch(Knock::leads)) {
            knocks.stream()
                    .flatMap(knock -> knock.leader().stream())
                    .filter(leader -> !addresses.contains(leader))
                    .findFirst()
                    .ifPresent(leader -> knocks.add(on(leader, access)));
        }
        return knocks;
    }

    boolean leads() {
        return outcome == Outcome.LEADS || outcome == Outcome.OTHER_ROLE;
    }

    /** Why no coordinator could be spoken to there, if none could. */
    Optional<String> trouble() {
        return Optional.ofNullable(
                switch (outcome) {
                    case TLS -> address + " cannot be spoken to: " + detail;
                    case NO_SUCH_HOST -> "the host name of " + address + " does not resolve";
                    case NOBODY_LISTENS -> "nothing listens on " + address;
                    case SILENT -> address + " does not answer (" + detail + ")";
                    case NOT_ATOLL ->
                        "what listens on " + address + " is not a coordinator's gRPC port (" + detail + ")";
                    default -> null;
                });
    }

    /** {@code setting} is where the address is written. */
    String fix(String setting) {
        return switch (outcome) {
            case TLS -> "give both ends TLS settings that match, and check that " + setting + " names the gRPC port";
            case NO_SUCH_HOST -> "correct the name in " + setting + ", or this machine's DNS";
            case NOBODY_LISTENS ->
                "start that coordinator, or make " + setting
                        + " and its 'listen' agree; by default it listens on 127.0.0.1 alone";
            case SILENT ->
                "let TCP port " + address.port()
                        + " through the firewalls on the way, or restart the coordinator if it hangs";
            default -> "make " + setting + " name the coordinator's 'listen', not its HTTP port or Redis";
        };
    }

    private static Outcome outcomeOf(Status status) {
        Throwable cause = status.getCause();
        if (status.getCode() == Status.Code.UNAUTHENTICATED) {
            return Outcome.WRONG_TOKEN;
        }
        if (status.getCode() == Status.Code.PERMISSION_DENIED
                || TlsFailures.ofCall(status).isPresent()) {
            return Outcome.TLS;
        }
        if (status.getCode() == Status.Code.DEADLINE_EXCEEDED) {
            return Outcome.SILENT;
        }
        if (status.getCode() != Status.Code.UNAVAILABLE) {
            return Outcome.NOT_ATOLL;
        }
        if (cause == null) {
            return Outcome.NOT_LEADING;
        }
        if (Throwables.getCausalChain(cause).stream().anyMatch(UnknownHostException.class::isInstance)) {
            return Outcome.NO_SUCH_HOST;
        }
        return String.valueOf(cause.getMessage()).contains("refused") ? Outcome.NOBODY_LISTENS : Outcome.SILENT;
    }
}

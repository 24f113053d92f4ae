package dev.atoll.coordinator.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.Resources;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.util.JsonFormat;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import dev.atoll.common.Refusal;
import dev.atoll.common.Words;
import dev.atoll.common.link.Channels;
import dev.atoll.coordinator.monitoring.Lookout;
import dev.atoll.coordinator.monitoring.Metrics;
import dev.atoll.coordinator.monitoring.Standing;
import dev.atoll.coordinator.rpc.Credentials;
import dev.atoll.v1.FailureCode;
import dev.atoll.v1.GetOverviewRequest;
import dev.atoll.v1.Overview;
import dev.atoll.v1.Role;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What is served at each path. The page's own files hold no data, so only they and health need no token. */
final class Site implements HttpHandler {
    private static final Logger LOG = LoggerFactory.getLogger(Site.class);
    private static final JsonFormat.Printer JSON =
            JsonFormat.printer().alwaysPrintFieldsWithNoPresence().omittingInsignificantWhitespace();
    private static final Map<String, Reply> FILES = Map.of(
            "/", file("index.html", "text/html"),
            "/page.css", file("page.css", "text/css"),
            "/page.js", file("page.js", "text/javascript"),
            "/dom.js", file("dom.js", "text/javascript"),
            "/shards.js", file("shards.js", "text/javascript"),
            "/panels.js", file("panels.js", "text/javascript"),
            "/icon.svg", file("icon.svg", "image/svg+xml"));

    private final Credentials credentials;
    private final Lookout lookout;
    private final Metrics metrics;
    private final Relay relay;

    Site(Credentials credentials, Lookout lookout, Metrics metrics, Relay relay) {
        this.credentials = credentials;
        this.lookout = lookout;
        this.metrics = metrics;
        this.relay = relay;
    }

    @Override
    public void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            Reply reply;
            try {
                reply = answer(exchange);
            } catch (RuntimeException e) {
                Refusal refusal = Refusal.from(e);
                if (refusal.unforeseen()) {
                    LOG.error("An HTTP request failed", e);
                }
                reply = Reply.text(
                        refusal.code() == FailureCode.FAILURE_CODE_BAD_INPUT ? 400 : 503, refusal.getMessage());
            }
            reply.send(exchange);
        }
    }

    private Reply answer(HttpExchange exchange) {
        if (!Set.of("GET", "HEAD").contains(exchange.getRequestMethod())) {
            exchange.getResponseHeaders().set("Allow", "GET, HEAD");
            return Reply.text(405, "this port is read-only");
        }
        String path = Objects.requireNonNullElse(exchange.getRequestURI().getPath(), "");
        return switch (path) {
            case "/healthz" -> health(standing -> true);
            case "/readyz" -> health(Standing::ready);
            case "/leaderz" -> health(Standing.LEADER::equals);
            case "/metrics" -> guarded(exchange, token -> Reply.of(200, "text/plain; version=0.0.4", metrics.scrape()));
            case "/overview" -> guarded(exchange, token -> overview(exchange.getRequestURI(), token));
            default -> FILES.getOrDefault(path, Reply.text(404, "no such page"));
        };
    }

    private Reply health(Predicate<Standing> healthy) {
        Standing standing = lookout.standing();
        return Reply.text(healthy.test(standing) ? 200 : 503, Words.of(standing));
    }

    /** A token is taken from the header alone: addresses end up in logs and histories. */
    private Reply guarded(HttpExchange exchange, Function<String, Reply> content) {
        String header = Objects.requireNonNullElse(exchange.getRequestHeaders().getFirst("Authorization"), "");
        int scheme = Channels.BEARER.length();
        String token = header.regionMatches(true, 0, Channels.BEARER, 0, scheme)
                ? header.substring(scheme).strip()
                : "";
        Optional<Role> role = credentials.roleOf(token);
        if (role.isEmpty()) {
            exchange.getResponseHeaders().set("WWW-Authenticate", "Bearer realm=\"Atoll\"");
            return Reply.text(401, "the token is missing or wrong");
        }
        if (role.get() != Role.ROLE_VIEWER && role.get() != Role.ROLE_ADMIN) {
            return Reply.text(403, "that is a " + Words.of(role.get()) + " token; use the viewer token");
        }
        return content.apply(token);
    }

    private Reply overview(URI address, String token) {
        GetOverviewRequest request = requestIn(address);
        Lookout.Sight sight = lookout.look(request);
        Overview overview = sight.overview()
                .orElseGet(() -> relay.ask(
                        sight.leader()
                                .orElseThrow(() -> Refusal.failed(
                                        "this coordinator is starting, stopping, or cannot reach Redis")),
                        token,
                        request));
        try {
            return Reply.of(200, "application/json", JSON.print(overview));
        } catch (InvalidProtocolBufferException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The query is the request as JSON. */
    private static GetOverviewRequest requestIn(URI address) {
        GetOverviewRequest.Builder request = GetOverviewRequest.newBuilder();
        try {
            JsonFormat.parser().merge(Objects.requireNonNullElse(address.getQuery(), "{}"), request);
        } catch (InvalidProtocolBufferException e) {
            throw Refusal.badInput("the query is not a GetOverviewRequest in JSON");
        }
        return request.build();
    }

    private static Reply file(String name, String type) {
        try {
            return Reply.of(200, type, Resources.toString(Resources.getResource(Site.class, name), UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

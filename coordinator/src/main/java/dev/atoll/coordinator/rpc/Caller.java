package dev.atoll.coordinator.rpc;

import dev.atoll.common.Refusal;
import dev.atoll.common.Words;
import dev.atoll.v1.Role;
import io.grpc.Context;
import java.net.SocketAddress;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Who is making a call. Confined to the coordinator's loop. */
public final class Caller {
    private static final Logger LOG = LoggerFactory.getLogger(Caller.class);
    static final Context.Key<Caller> KEY = Context.key("atoll-caller");

    private final @Nullable SocketAddress connection;
    private String token;
    private Grant grant;
    private Optional<String> name = Optional.empty();

    Caller(String token, Grant grant, @Nullable SocketAddress connection) {
        this.token = token;
        this.grant = grant;
        this.connection = connection;
    }

    /** Empty outside a call that came through the gate with a token. */
    public static Optional<Caller> current() {
        return Optional.ofNullable(KEY.get());
    }

    public Role role() {
        return grant.role();
    }

    /** Refuses a name that the token is not for. */
    void goBy(String wanted) {
        if (!grant.covers(wanted)) {
            throw Refusal.refused("its token is for " + grant.names() + ", not " + wanted
                    + "; make one with 'atoll token " + Words.of(grant.role()) + " " + wanted + "'");
        }
        name = Optional.of(wanted);
    }

    /** Takes over the token of a later call on the same connection, if that token could have made this call. */
    void renewFrom(Caller later) {
        if (connection != null
                && connection.equals(later.connection)
                && role() == later.role()
                && name.filter(later.grant::covers).isPresent()) {
            token = later.token;
            grant = later.grant;
            LOG.info("{} {} renewed its token", Words.of(role()), name.orElseThrow());
        }
    }

    boolean isStillKnownTo(Credentials credentials) {
        return credentials.grantOf(token).filter(grant::equals).isPresent();
    }
}

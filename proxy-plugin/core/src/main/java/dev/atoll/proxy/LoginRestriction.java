package dev.atoll.proxy;

import dev.atoll.common.link.Link;
import dev.atoll.common.operations.Restrictions;
import dev.atoll.v1.RestrictLogins;
import java.util.Optional;

/** Maintenance mode at the proxy. It keeps to what it was last told while there is no coordinator. Thread-safe. */
public final class LoginRestriction {
    private final Sessions sessions;
    private volatile RestrictLogins terms = RestrictLogins.getDefaultInstance();

    LoginRestriction(Link link, Sessions sessions) {
        this.sessions = sessions;
        link.onOrder(RestrictLogins.class, told -> terms = told);
    }

    /** What to show a player who may not log in now. One whom Atoll told to log in again always may. */
    public Optional<String> refusal(String player) {
        return Restrictions.refusal(terms, player).filter(text -> !sessions.expectsReturn(player));
    }
}

package dev.atoll.common.operations;

import dev.atoll.common.Names;
import dev.atoll.v1.RestrictLogins;
import java.util.Optional;

/** Who may log in during maintenance. */
public final class Restrictions {
    private Restrictions() {}

    public static boolean refuses(RestrictLogins terms, String player) {
        return terms.getRestricted() && !terms.getAllowedList().contains(Names.key(player));
    }

    /** What the player is shown, if refused. Never empty, since the engines then tell the client nothing. */
    public static Optional<String> refusal(RestrictLogins terms, String player) {
        return refuses(terms, player)
                ? Optional.of(terms.getText().isEmpty() ? " " : terms.getText())
                : Optional.empty();
    }
}

package dev.atoll.common.link;

import dev.atoll.common.Log;
import dev.atoll.common.config.Renewed;
import dev.atoll.common.tls.ClientTls;
import java.util.Optional;

/** What a client needs to be let in by a coordinator. */
public record Access(Renewed<String> token, Optional<ClientTls> tls) {
    /** A token that never changes, and no TLS. */
    public static Access plain(String token) {
        return new Access(new Renewed<>("the token", () -> token), Optional.empty());
    }

    /** Where a renewed token or certificate, or a failure to read one, is told. */
    public void reportTo(Log log) {
        token.reportTo(log);
        tls.ifPresent(secured -> secured.reportTo(log));
    }
}

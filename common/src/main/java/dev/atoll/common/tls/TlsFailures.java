package dev.atoll.common.tls;

import com.google.common.base.Throwables;
import io.grpc.Status;
import java.security.cert.CertPathBuilderException;
import java.security.cert.CertPathValidatorException;
import java.security.cert.CertificateExpiredException;
import java.security.cert.CertificateNotYetValidException;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import javax.net.ssl.SSLException;

/** Turns a failed handshake into what is wrong and what to change. */
public final class TlsFailures {
    /** The names of the settings that a fix would change. */
    public record Fixes(String authority, String name, String certificate, String off) {}

    private static final Fixes COORDINATOR = new Fixes(
            "tls.ca (ATOLL_TLS_CA)",
            "set tls.server-name (ATOLL_TLS_SERVER_NAME) to a name that it has",
            "tls.certificate (ATOLL_TLS_CERTIFICATE)",
            "give it tls.certificate and tls.key, or remove the TLS settings here");

    private static final Pattern HANG_UP =
            Pattern.compile("Network closed for unknown reason|Connection reset|Broken pipe|closed prematurely");

    private TlsFailures() {}

    /** For a call to a coordinator. Empty if TLS is not a likely cause. */
    public static Optional<String> ofCall(Status status) {
        if (status.getCode() != Status.Code.UNAVAILABLE) {
            return Optional.empty();
        }
        Optional<Throwable> cause = Optional.ofNullable(status.getCause());
        String words = cause.map(Throwable::getMessage).orElse(String.valueOf(status.getDescription()));
        return cause.flatMap(failure -> of(failure, COORDINATOR))
                .or(() -> ofHangUp(words, "set " + COORDINATOR.authority()));
    }

    /** A server that wants TLS and gets plain text can only hang up, which is also what one does that crashes. */
    public static Optional<String> ofHangUp(String failure, String fix) {
        return HANG_UP.matcher(failure).find()
                ? Optional.of("it closed the connection; if it never answers, it may use TLS: " + fix)
                : Optional.empty();
    }

    public static Optional<String> of(Throwable failure, Fixes fixes) {
        List<Throwable> chain = Throwables.getCausalChain(failure);
        Predicate<Class<?>> has = type -> chain.stream().anyMatch(type::isInstance);
        if (!has.test(SSLException.class)) {
            return Optional.empty();
        }
        String last = String.valueOf(Throwables.getRootCause(failure).getMessage());
        String explanation;
        if (has.test(CertificateExpiredException.class) || has.test(CertificateNotYetValidException.class)) {
            explanation = "its certificate is out of date (" + last + "); renew it, or correct the clock here";
        } else if (has.test(CertPathBuilderException.class) || has.test(CertPathValidatorException.class)) {
            explanation = "its certificate is not signed by an authority that is trusted here; set " + fixes.authority()
                    + " to the one that signed it";
        } else if (last.startsWith("No subject alternative") || last.startsWith("No name matching")) {
            explanation = "its certificate is for another name (" + last + "); " + fixes.name();
        } else if (chain.stream()
                .anyMatch(each -> each.getClass().getSimpleName().equals("NotSslRecordException"))) {
            explanation = "it does not speak TLS; " + fixes.off();
        } else if (last.matches(".*fatal alert: (.*certificate.*|unknown_ca|decrypt_error)")) {
            explanation = "it wants a client certificate that is in date and signed by an authority that it trusts ("
                    + last + "); check " + fixes.certificate();
        } else {
            explanation = last;
        }
        return Optional.of("TLS failed: " + explanation);
    }
}

package dev.atoll.common.tls;

import dev.atoll.common.config.Renewed;
import dev.atoll.common.config.Section;
import dev.atoll.common.config.Variables;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/** Where one end of a connection keeps its own certificate and key, and the authorities that it trusts. */
public record TlsFiles(Optional<Path> certificate, Optional<Path> key, Optional<Path> authorities) {
    /**
     * Reads {@code certificate}, {@code key} and the key named {@code trusted}. Each is overridden by the variable that
     * is named after it, as in {@code <prefix>_KEY}.
     */
    public static TlsFiles read(Section section, String trusted, Variables variables, String prefix) {
        Function<String, Optional<Path>> file = name ->
                variables.file(prefix + "_" + name.toUpperCase(Locale.ROOT).replace('-', '_'), section.get(name));
        TlsFiles files = new TlsFiles(file.apply("certificate"), file.apply("key"), file.apply(trusted));
        if (files.certificate.isPresent() != files.key.isPresent()) {
            throw section.error(
                    "give both certificate and key (" + prefix + "_CERTIFICATE and " + prefix + "_KEY), or neither");
        }
        return files;
    }

    public boolean isEmpty() {
        return certificate.isEmpty() && authorities.isEmpty();
    }

    /** What the files hold, now and after each renewal. */
    public Renewed<TlsKeys> watch(String what) {
        return new Renewed<>(what, () -> {
            List<X509Certificate> chain = certificate.map(Pem::certificates).orElse(List.of());
            return new TlsKeys(
                    chain,
                    key.map(file -> Pem.key(file, chain.get(0))),
                    authorities.map(Pem::certificates).orElse(List.of()));
        });
    }
}

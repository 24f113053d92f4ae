package dev.atoll.common.tls;

import dev.atoll.common.Refusal;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.Optional;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.TrustManagerFactory;

/** What a {@link TlsFiles} held at one moment. With no authorities, Java's own are trusted. */
public record TlsKeys(List<X509Certificate> chain, Optional<PrivateKey> key, List<X509Certificate> authorities) {
    private static final char[] NO_PASSWORD = {};

    public KeyManagerFactory keyManagers() {
        try {
            KeyStore store = emptyStore();
            if (key.isPresent()) {
                store.setKeyEntry("own", key.get(), NO_PASSWORD, chain.toArray(X509Certificate[]::new));
            }
            KeyManagerFactory factory = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
            factory.init(store, NO_PASSWORD);
            return factory;
        } catch (GeneralSecurityException | IOException e) {
            throw Refusal.badInput("the TLS certificate cannot be used: " + e.getMessage());
        }
    }

    public TrustManagerFactory trustManagers() {
        try {
            KeyStore store = emptyStore();
            for (X509Certificate authority : authorities) {
                store.setCertificateEntry("authority-" + store.size(), authority);
            }
            TrustManagerFactory factory = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            factory.init(authorities.isEmpty() ? null : store);
            return factory;
        } catch (GeneralSecurityException | IOException e) {
            throw Refusal.badInput("the TLS authorities cannot be used: " + e.getMessage());
        }
    }

    /** It never leaves memory, so it is of the kind that spends no time on encrypting the key. */
    private static KeyStore emptyStore() throws GeneralSecurityException, IOException {
        KeyStore store = KeyStore.getInstance("JKS");
        store.load(null, null);
        return store;
    }

    /** Leaves out the key. */
    @Override
    public String toString() {
        return chain.stream()
                .map(X509Certificate::getSubjectX500Principal)
                .toList()
                .toString();
    }
}

package dev.atoll.common.tls;

import dev.atoll.common.Refusal;
import dev.atoll.common.config.Renewed;
import io.grpc.netty.shaded.io.netty.handler.codec.http2.Http2SecurityUtil;
import io.grpc.netty.shaded.io.netty.handler.ssl.ApplicationProtocolConfig;
import io.grpc.netty.shaded.io.netty.handler.ssl.ApplicationProtocolNames;
import io.grpc.netty.shaded.io.netty.handler.ssl.ClientAuth;
import io.grpc.netty.shaded.io.netty.handler.ssl.JdkSslContext;
import io.grpc.netty.shaded.io.netty.handler.ssl.SslContext;
import io.grpc.netty.shaded.io.netty.handler.ssl.SupportedCipherSuiteFilter;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import javax.net.ssl.KeyManager;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLContextSpi;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLServerSocketFactory;
import javax.net.ssl.SSLSessionContext;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManager;

/** Gives each new connection the certificates of that moment. Sessions made with earlier ones cannot be resumed. */
public final class RenewingContext extends SSLContext {
    public RenewingContext(Renewed<TlsKeys> keys) {
        this(new Current(keys));
    }

    private RenewingContext(Current current) {
        super(current, current.context().getProvider(), "TLS");
    }

    /** For gRPC. The plugins carry none of Netty's native libraries, so nothing here may need them. */
    public SslContext forHttp2(boolean client, ClientAuth clientCertificates) {
        return new JdkSslContext(
                this,
                client,
                Http2SecurityUtil.CIPHERS,
                SupportedCipherSuiteFilter.INSTANCE,
                new ApplicationProtocolConfig(
                        ApplicationProtocolConfig.Protocol.ALPN,
                        ApplicationProtocolConfig.SelectorFailureBehavior.NO_ADVERTISE,
                        ApplicationProtocolConfig.SelectedListenerFailureBehavior.ACCEPT,
                        ApplicationProtocolNames.HTTP_2),
                clientCertificates,
                new String[] {"TLSv1.3", "TLSv1.2"},
                false);
    }

    private static final class Current extends SSLContextSpi {
        private final Renewed<TlsKeys> keys;
        private TlsKeys built;
        private SSLContext context;

        Current(Renewed<TlsKeys> keys) {
            this.keys = keys;
            built = keys.last();
            context = build(built);
        }

        synchronized SSLContext context() {
            TlsKeys now = keys.get();
            if (!now.equals(built)) {
                context = build(now);
                built = now;
            }
            return context;
        }

        private static SSLContext build(TlsKeys keys) {
            try {
                SSLContext fresh = SSLContext.getInstance("TLS");
                fresh.init(
                        keys.keyManagers().getKeyManagers(),
                        keys.trustManagers().getTrustManagers(),
                        null);
                return fresh;
            } catch (GeneralSecurityException e) {
                throw Refusal.failed("this Java cannot do TLS: " + e.getMessage());
            }
        }

        @Override
        protected void engineInit(KeyManager[] own, TrustManager[] trusted, SecureRandom random) {
            throw new UnsupportedOperationException("the keys come from files");
        }

        @Override
        protected SSLSocketFactory engineGetSocketFactory() {
            return context().getSocketFactory();
        }

        @Override
        protected SSLServerSocketFactory engineGetServerSocketFactory() {
            return context().getServerSocketFactory();
        }

        @Override
        protected SSLEngine engineCreateSSLEngine() {
            return context().createSSLEngine();
        }

        @Override
        protected SSLEngine engineCreateSSLEngine(String host, int port) {
            return context().createSSLEngine(host, port);
        }

        @Override
        protected SSLSessionContext engineGetServerSessionContext() {
            return context().getServerSessionContext();
        }

        @Override
        protected SSLSessionContext engineGetClientSessionContext() {
            return context().getClientSessionContext();
        }
    }
}

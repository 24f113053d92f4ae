package dev.atoll.shard.operations;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.atoll.shard.engine.Host;
import dev.atoll.v1.ReportServer;
import dev.atoll.v1.ServerReport;

/** Tells {@code atoll doctor} what the shard's profile does not. */
public final class SelfReport {
    private SelfReport() {}

    public static void serve(Host host) {
        host.link()
                .onCall(
                        ReportServer.class,
                        request -> completedFuture(ServerReport.newBuilder()
                                .setVersion(host.plugin().getDescription().getVersion())
                                .setXboxAuth(host.server().getPropertyBoolean("xbox-auth", true))
                                .build()));
    }
}

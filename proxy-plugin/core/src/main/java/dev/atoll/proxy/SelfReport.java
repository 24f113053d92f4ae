package dev.atoll.proxy;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.atoll.common.Address;
import dev.atoll.common.Log;
import dev.atoll.common.Refusal;
import dev.atoll.common.config.YamlFile;
import dev.atoll.common.link.Link;
import dev.atoll.common.loop.Loop;
import dev.atoll.common.operations.Pings;
import dev.atoll.common.operations.WaterdogConfig;
import dev.atoll.v1.ReportServer;
import dev.atoll.v1.Route;
import dev.atoll.v1.ServerReport;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.stream.Collectors;

/** Tells {@code atoll doctor} how the proxy is set up, and which shards it cannot reach. */
final class SelfReport {
    private static final Executor OWN_THREAD = task -> {
        Thread thread = new Thread(task, "atoll-report");
        thread.setDaemon(true);
        thread.start();
    };

    private SelfReport() {}

    /** Reads WaterdogPE's file now, since a later edit takes no effect. {@code folder} is the plugin's own. */
    static void serve(Link link, Loop loop, RouteTable routes, Path folder, Log log) {
        ServerReport.Builder fixed = ServerReport.newBuilder().setVersion(version());
        try {
            fixed.setProxy(
                    WaterdogConfig.read(folder.resolve("../../config.yml").normalize()));
        } catch (Refusal unreadable) {
            log.info("'atoll doctor' will not see this proxy's settings: " + unreadable.getMessage());
        }
        ServerReport report = fixed.build();
        link.onCall(ReportServer.class, request -> {
            Map<String, Address> shards = routes.all().stream()
                    .collect(Collectors.toMap(Route::getShard, route -> new Address(route.getHost(), route.getPort())));
            return CompletableFuture.supplyAsync(() -> Pings.unanswered(shards), OWN_THREAD)
                    .whenCompleteAsync((silent, failure) -> {}, loop)
                    .thenApply(silent ->
                            report.toBuilder().addAllUnreachableShards(silent).build());
        });
    }

    private static String version() {
        try (InputStream descriptor = SelfReport.class.getResourceAsStream("/waterdog.yml")) {
            return descriptor == null
                    ? ""
                    : YamlFile.parse("waterdog.yml", new String(descriptor.readAllBytes(), UTF_8))
                            .require("version")
                            .text();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

package dev.atoll.proxy;

import dev.atoll.common.Log;
import dev.atoll.common.logins.KeyFile;
import dev.atoll.v1.Route;
import dev.atoll.v1.Routes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;

/** Keeps the routes on disk, so that a proxy that restarts while no coordinator is up still has lobbies to offer. */
final class RouteMemory {
    private final RouteTable routes;
    private final KeyFile<Routes> file;
    private final Log log;
    private Routes saved;

    /** Puts the remembered routes into the table. {@code folder} is the plugin's own. */
    RouteMemory(RouteTable routes, Path folder, Log log) {
        this.routes = routes;
        this.file = new KeyFile<>(folder.resolve("routes"), Routes.parser());
        this.log = log;
        saved = file.read(log).orElse(Routes.getDefaultInstance());
        routes.apply(saved);
    }

    void apply(Routes update) {
        routes.apply(update);
        // Player counts change all the time, and would be wrong by the time that they were read.
        Routes lasting = Routes.newBuilder()
                .addAllRoutes(routes.all().stream()
                        .sorted(Comparator.comparing(Route::getShard))
                        .map(route -> route.toBuilder().clearPlayers().build())
                        .toList())
                .build();
        if (!lasting.equals(saved)) {
            saved = lasting;
            try {
                file.write(lasting);
            } catch (IOException e) {
                log.warn("Could not save the routes, so after a restart players must wait for a coordinator: " + e);
            }
        }
    }
}

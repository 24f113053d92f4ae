package dev.atoll.coordinator.container;

import dev.atoll.common.Refusal;
import dev.atoll.common.config.TextFile;
import dev.atoll.coordinator.container.Health.Level;
import dev.atoll.coordinator.local.files.PrivateFiles;
import dev.atoll.coordinator.local.files.Settings;
import dev.atoll.coordinator.server.Coordinator;
import dev.atoll.coordinator.server.CoordinatorSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Runs a coordinator in this process. It holds no player, so it stops at once, and a standby takes over. */
final class CoordinatorEntry {
    static final int PORT = 7420;

    private static final int HTTP_PORT = 7421;
    private static final String CONFIG = "config.yml";

    private CoordinatorEntry() {}

    static void run(Mounts mounts, Map<String, String> environment, CountDownLatch stop)
            throws IOException, InterruptedException {
        try (Coordinator coordinator =
                new Coordinator(CoordinatorSettings.read(writeConfig(mounts, environment), environment))) {
            CompletableFuture<Throwable> fatal = coordinator.fatal();
            while (!stop.await(1, TimeUnit.SECONDS)) {
                if (fatal.isDone()) {
                    throw Refusal.from(fatal.join());
                }
                healthOf(coordinator).write(mounts.scratch());
            }
        }
    }

    /** The operator's file with the addresses added, among links to the files that were beside it. */
    static Path writeConfig(Mounts mounts, Map<String, String> environment) throws IOException {
        Path folder = Files.createDirectories(mounts.scratch().resolve("coordinator"));
        Overlay.removeDeadLinks(folder);
        for (Path entry : Overlay.entries(mounts.config())) {
            Overlay.link(entry, folder.resolve(entry.getFileName()));
        }
        Path own = mounts.config().resolve(CONFIG);
        Path config = folder.resolve(CONFIG);
        PrivateFiles.write(config, Files.exists(own) ? TextFile.read(own) : "");
        new Settings()
                .always("listen", "0.0.0.0:" + PORT)
                .always(
                        "advertise",
                        new ContainerVariables(environment).reachedAt(PORT).toString())
                .always("http.listen", "0.0.0.0:" + HTTP_PORT)
                .writeYaml(config);
        return config;
    }

    private static Health healthOf(Coordinator coordinator) {
        if (!coordinator.live()) {
            return new Health(Level.HUNG, "its loop does not answer");
        }
        return coordinator.ready()
                ? new Health(Level.READY, "it leads or stands by")
                : new Health(Level.LIVE, "it has not reached Redis");
    }
}

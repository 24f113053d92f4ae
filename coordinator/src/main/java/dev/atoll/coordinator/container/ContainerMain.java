package dev.atoll.coordinator.container;

import dev.atoll.common.Refusal;
import dev.atoll.common.lifecycle.LifecycleFolder;
import dev.atoll.common.loop.SteadyClock;
import dev.atoll.coordinator.local.supervisor.RakNetPing;
import dev.atoll.v1.FailureCode;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.function.BooleanSupplier;

/** The first process of every image. Its one argument names the role to play. */
public final class ContainerMain {
    private static final int DRAIN_SECONDS = 3_600;
    private static final int WEEK_SECONDS = 7 * 24 * 3_600;

    private final Mounts mounts = Mounts.under(Path.of("/"));
    private final Map<String, String> environment = System.getenv();
    private final CountDownLatch stop = new CountDownLatch(1);

    private ContainerMain() {}

    public static void main(String[] args) {
        ContainerMain main = new ContainerMain();
        CompletableFuture<Integer> exit = new CompletableFuture<>();
        // A signal only asks. The process ends when the work below does, and with its code rather than the signal's.
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            main.stop.countDown();
            Runtime.getRuntime().halt(exit.join());
        }));
        try {
            exit.complete(main.run(String.join(" ", args)));
        } catch (AccessDeniedException e) {
            log("Cannot use " + e.getFile() + ": a mounted folder must be open to user 10001");
        } catch (IOException | InterruptedException | RuntimeException e) {
            Refusal refusal = Refusal.from(e);
            if (refusal.unforeseen()) {
                e.printStackTrace(System.err);
            }
            log(refusal.getMessage());
            exit.complete(refusal.code() == FailureCode.FAILURE_CODE_BAD_INPUT ? 2 : 1);
        } finally {
            exit.complete(1);
        }
        System.exit(exit.join());
    }

    private int run(String role) throws IOException, InterruptedException {
        Files.createDirectories(mounts.scratch());
        new Health(Health.Level.LIVE, "it is starting").write(mounts.scratch());
        switch (role) {
            case "shard" -> {
                return runEngine(ServerKind.SHARD);
            }
            case "proxy" -> {
                return runEngine(ServerKind.PROXY);
            }
            case "coordinator" -> CoordinatorEntry.run(mounts, environment, stop);
            case "secrets" -> SecretVolumes.fill(Path.of("/secrets"));
            default -> throw Refusal.badInput("expected coordinator, shard, proxy or secrets, not '" + role + "'");
        }
        return 0;
    }

    private int runEngine(ServerKind kind) throws IOException, InterruptedException {
        Duration drainLimit = Duration.ofSeconds(new ContainerVariables(environment)
                .number("ATOLL_DRAIN_SECONDS", 0, WEEK_SECONDS)
                .orElse(DRAIN_SECONDS));
        LifecycleFolder lifecycle = new LifecycleFolder(mounts.scratch());
        lifecycle.reset();
        ServerSetup setup = new ServerSetup(kind, mounts, environment);
        try (Slot slot = setup.claim()) {
            ProcessBuilder command = setup.prepare(slot, lifecycle);
            log("Starting " + slot.name() + " in " + slot.folder());
            Process engine = command.redirectOutput(Redirect.INHERIT)
                    .redirectError(Redirect.INHERIT)
                    .start();
            // A shard's pulse comes from its game thread. A proxy's says nothing of its network threads.
            BooleanSupplier answers = () -> kind == ServerKind.SHARD
                    || RakNetPing.gameVersion(ServerSetup.PORT).isPresent();
            return new Watch(kind, engine, lifecycle, answers, new SteadyClock(), ContainerMain::log)
                    .run(() -> stop.getCount() == 0, drainLimit);
        }
    }

    private static void log(String line) {
        System.err.println("atoll: " + line);
    }
}

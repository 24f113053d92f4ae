package dev.atoll.coordinator.local.supervisor;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.atoll.common.Refusal;
import dev.atoll.coordinator.cli.support.Home;
import dev.atoll.coordinator.local.process.Layout;
import dev.atoll.coordinator.local.process.Role;
import dev.atoll.coordinator.local.servers.NetworkRequest;
import dev.atoll.v1.FailureCode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;

/** The supervisor as a process. It speaks to {@code up} as {@link Report} says, and its standard error is its log. */
public final class SupervisorMain {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final PrintStream toUp;
    private final CountDownLatch stopAsked = new CountDownLatch(1);

    private SupervisorMain(PrintStream toUp) {
        this.toUp = toUp;
    }

    public static void main(String[] args) throws IOException {
        SupervisorMain main = new SupervisorMain(new PrintStream(System.out, true, StandardCharsets.UTF_8));
        // Whatever a library prints belongs in the log.
        System.setOut(System.err);
        BufferedReader fromUp = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        NetworkRequest request = JSON.readValue(fromUp.readLine(), NetworkRequest.class);

        CompletableFuture<Boolean> finished = new CompletableFuture<>();
        Runtime.getRuntime()
                .addShutdownHook(new Thread(
                        () -> {
                            main.stopAsked.countDown();
                            finished.join();
                        },
                        "stop"));
        Thread listener = new Thread(() -> main.stopUnlessDetached(fromUp), "from-up");
        listener.setDaemon(true);
        listener.start();
        try {
            main.send(main.supervise(request, new Layout(Home.from(System.getenv()))));
        } finally {
            finished.complete(true);
        }
        System.exit(0);
    }

    private Report supervise(NetworkRequest request, Layout layout) {
        try {
            FileChannel lock = layout.tryLock()
                    .orElseThrow(() -> Refusal.refused(
                            "a network is already running in " + layout.root() + ": stop it with 'atoll down'"));
            try (lock) {
                new Supervisor(request, layout, System.getenv(), stopAsked, this::send).run();
            }
            return new Report(Report.Kind.STOPPED, "Stopped", null);
        } catch (IOException | RuntimeException e) {
            Refusal refusal = Refusal.from(e);
            if (refusal.unforeseen()) {
                e.printStackTrace(System.err);
            }
            Path log = layout.log(Role.SUPERVISOR.word());
            boolean namesLog = refusal.getMessage().contains(String.valueOf(log.getParent()));
            return new Report(
                    refusal.code() == FailureCode.FAILURE_CODE_BAD_INPUT ? Report.Kind.BAD_INPUT : Report.Kind.FAILED,
                    refusal.getMessage() + (namesLog ? "" : "; see " + log),
                    null);
        }
    }

    /** However {@code up} ends, even by SIGKILL, its end of the pipe closes, and it leaves nothing behind. */
    private void stopUnlessDetached(BufferedReader fromUp) {
        try {
            if (Report.DETACH.equals(fromUp.readLine())) {
                return;
            }
        } catch (IOException e) {
            e.printStackTrace(System.err);
        }
        stopAsked.countDown();
    }

    /** Once {@code up} has detached nobody reads the pipe, which a PrintStream does not mind. */
    private void send(Report report) {
        System.err.println(Instant.now().truncatedTo(ChronoUnit.MILLIS) + " "
                + report.text().strip());
        toUp.println(JSON.valueToTree(report).toString());
    }
}

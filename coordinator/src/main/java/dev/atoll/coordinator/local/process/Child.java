package dev.atoll.coordinator.local.process;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A process that the supervisor keeps running. Used by the supervisor's main thread alone. */
public final class Child {
    /** These are meant for some other network, and would override the settings that a home is given. */
    static final Pattern FOR_OTHER_NETWORKS = Pattern.compile("ATOLL_(ADDRESS|COORDINATORS|NAME|TLS.*|SIGNING_KEY"
            + "|REDIS(_USER|_REPLICAS|_TLS_.*)?|.*PASSWORD|.*TOKENS?)(_FILE)?");

    private static final Duration FIRST_DELAY = Duration.ofSeconds(1);
    private static final Duration LONGEST_DELAY = Duration.ofSeconds(30);
    private static final Duration STEADY = Duration.ofMinutes(1);

    private final Launch launch;
    private final Layout layout;
    private Process process;
    private long startedAt;
    private Duration delay = Duration.ZERO;
    private @Nullable Long restartAt;

    /** Starts it. Times are those of {@link System#nanoTime}. */
    public Child(Launch launch, Layout layout, long now) throws IOException {
        this.launch = launch;
        this.layout = layout;
        this.process = spawn(launch, layout);
        this.startedAt = now;
    }

    private static Process spawn(Launch launch, Layout layout) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(launch.command())
                .directory(Files.createDirectories(layout.folder(launch.name())).toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(layout.openLog(launch.name())));
        builder.environment().keySet().removeIf(FOR_OTHER_NETWORKS.asMatchPredicate());
        Process process = builder.start();
        try {
            new PidFiles(layout).record(launch.name(), process.toHandle());
        } catch (IOException e) {
            // With no pid file nothing could ever stop it.
            process.destroyForcibly();
            throw e;
        }
        return process;
    }

    public Launch launch() {
        return launch;
    }

    public Process process() {
        return process;
    }

    /** Restarts the process if it has exited and its delay is over. The delay doubles while it keeps exiting early. */
    public void keepRunning(long now, Consumer<String> progress) {
        if (process.isAlive()) {
            return;
        }
        if (restartAt == null) {
            scheduleRestart(now, "exited with code " + process.exitValue(), progress);
        } else if (now - restartAt >= 0) {
            restartAt = null;
            startedAt = now;
            try {
                process = spawn(launch, layout);
                progress.accept("Restarted " + launch.name());
            } catch (IOException e) {
                scheduleRestart(now, "could not be started (" + e.getMessage() + ")", progress);
            }
        }
    }

    private void scheduleRestart(long now, String event, Consumer<String> progress) {
        boolean afresh = delay.isZero() || now - startedAt >= STEADY.toNanos();
        delay = afresh ? FIRST_DELAY : Duration.ofNanos(Math.min(delay.toNanos() * 2, LONGEST_DELAY.toNanos()));
        restartAt = now + delay.toNanos();
        progress.accept(launch.name() + " " + event + "; restarting it in " + delay.toSeconds() + " s; see "
                + layout.log(launch.name()));
    }

    /** Types a line on its console, and returns whether it could. */
    public boolean type(String line) {
        try {
            process.getOutputStream().write((line + "\n").getBytes(StandardCharsets.UTF_8));
            process.getOutputStream().flush();
            return true;
        } catch (IOException e) {
            return false;
        }
    }
}

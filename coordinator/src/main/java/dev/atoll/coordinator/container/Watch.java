package dev.atoll.coordinator.container;

import dev.atoll.common.lifecycle.LifecycleFolder;
import dev.atoll.common.lifecycle.Pulse;
import dev.atoll.coordinator.container.Health.Level;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * Stands between the container's signals and the engine, whose own answer to SIGTERM is to disconnect everyone. It
 * publishes the engine's health, ends one that hangs, and has it drain before it stops.
 */
final class Watch {
    private static final Duration PERIOD = Duration.ofMillis(500);
    private static final Duration SAVE_LIMIT = Duration.ofSeconds(60);
    private static final Duration SIGNAL_LIMIT = Duration.ofSeconds(15);

    private final ServerKind kind;
    private final Process engine;
    private final LifecycleFolder folder;
    private final BooleanSupplier answers;
    private final InstantSource clock;
    private final Consumer<String> log;
    private final Vitals vitals;
    private String said = "";

    /** @param answers whether the engine answers on its port; a pulse without that is no sign of life */
    Watch(
            ServerKind kind,
            Process engine,
            LifecycleFolder folder,
            BooleanSupplier answers,
            InstantSource clock,
            Consumer<String> log) {
        this.kind = kind;
        this.engine = engine;
        this.folder = folder;
        this.answers = answers;
        this.clock = clock;
        this.log = log;
        this.vitals = new Vitals(kind, clock.instant());
    }

    /** Returns the container's exit code once the engine has ended. */
    int run(BooleanSupplier askedToStop, Duration drainLimit) throws InterruptedException {
        while (!askedToStop.getAsBoolean()) {
            if (endsWithin(PERIOD)) {
                return engine.exitValue();
            }
            Health health = examine();
            if (vitals.dead(clock.instant())) {
                say("Ending this server: " + health.reason());
                signal();
                return 1;
            }
        }
        if (folder.pulse().isEmpty()) {
            say("Stopping before the server has started");
            signal();
            return 0;
        }
        return drain(drainLimit);
    }

    private int drain(Duration limit) throws InterruptedException {
        Instant deadline = clock.instant().plus(limit);
        say("Draining for at most " + limit.toSeconds() + " s");
        try {
            folder.askToDrain();
        } catch (IOException e) {
            say("Cannot ask the server to drain: " + e);
            return stop();
        }
        while (!endsWithin(PERIOD)) {
            Health health = examine();
            Optional<Pulse> pulse = vitals.pulse();
            if (pulse.filter(last -> last.state() == Pulse.State.DRAINED).isPresent()) {
                say("Drained");
                return stop();
            }
            if (!clock.instant().isBefore(deadline)) {
                say("Stopping though the drain has not finished; ATOLL_DRAIN_SECONDS sets its limit");
                return stop();
            }
            if (vitals.dead(clock.instant())) {
                say("Ending this server: " + health.reason());
                signal();
                return 1;
            }
            pulse.map(Pulse::detail)
                    .filter(detail -> !detail.isEmpty())
                    .ifPresent(detail -> say("Draining: " + detail));
        }
        return engine.exitValue();
    }

    private Health examine() {
        folder.pulse().filter(pulse -> answers.getAsBoolean()).ifPresent(pulse -> vitals.heard(pulse, clock.instant()));
        return publish(vitals.health(clock.instant()));
    }

    private Health publish(Health health) {
        try {
            health.write(folder.path());
        } catch (IOException e) {
            say("Cannot write this container's health: " + e);
        }
        return health;
    }

    private int stop() throws InterruptedException {
        try {
            engine.getOutputStream().write((kind.stopCommand() + "\n").getBytes(StandardCharsets.UTF_8));
            engine.getOutputStream().flush();
        } catch (IOException e) {
            engine.destroy();
        }
        Instant deadline = clock.instant().plus(SAVE_LIMIT);
        while (!endsWithin(PERIOD)) {
            publish(new Health(Level.LIVE, "it is stopping"));
            if (clock.instant().isAfter(deadline)) {
                say("The server did not stop in " + SAVE_LIMIT.toSeconds() + " s");
                signal();
                return 1;
            }
        }
        return engine.exitValue();
    }

    /** SIGTERM first, on which an engine saves what it can. */
    private void signal() throws InterruptedException {
        engine.destroy();
        if (!endsWithin(SIGNAL_LIMIT)) {
            engine.destroyForcibly().waitFor();
        }
    }

    private boolean endsWithin(Duration limit) throws InterruptedException {
        return engine.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS);
    }

    private void say(String line) {
        if (!line.equals(said)) {
            log.accept(line);
        }
        said = line;
    }
}

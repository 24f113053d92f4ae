package dev.atoll.coordinator.local;

import dev.atoll.common.Refusal;
import dev.atoll.coordinator.cli.support.Terminal;
import dev.atoll.coordinator.cli.support.Waiting;
import dev.atoll.coordinator.local.process.Layout;
import dev.atoll.coordinator.local.process.PidFiles;
import dev.atoll.coordinator.local.process.Role;
import dev.atoll.coordinator.local.process.Stopping;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "down", description = "Stop the network on this machine. Its worlds and data are kept.")
public final class DownCommand implements Callable<Integer> {
    /** Long enough for the supervisor to give each kind of process all of its time. */
    private static final Duration SUPERVISOR_LIMIT = Stopping.GRACE.multipliedBy(Role.values().length);

    /** The JSON that this prints: the names of the processes that were running. */
    public record Stopped(String home, List<String> stopped) {}

    @Mixin
    private final Terminal terminal = new Terminal();

    @Override
    public Integer call() throws IOException {
        Layout layout = new Layout(terminal.home());
        PidFiles pids = new PidFiles(layout);
        List<String> running = pids.names().stream()
                .filter(name -> pids.running(name).isPresent())
                .toList();
        String name = Role.SUPERVISOR.word();
        pids.running(name).ifPresent(supervisor -> {
            terminal.progress("Stopping the network in " + layout.root());
            supervisor.destroy();
            if (!Waiting.until(SUPERVISOR_LIMIT, () -> !Stopping.isRunning(supervisor))) {
                Stopping.kill(name, supervisor);
            }
        });
        if (Files.isDirectory(layout.run()) && !stopLeftovers(layout, terminal)) {
            throw Refusal.refused("another 'atoll up' or 'atoll down' is at work in " + layout.root() + ": try again");
        }
        terminal.print(
                new Stopped(layout.root().toString(), running),
                running.isEmpty() ? "No network is running in " + layout.root() + "." : "Atoll is down.");
        return 0;
    }

    /** Stops whatever a killed supervisor left running. Returns false if the home is in another's hands. */
    static boolean stopLeftovers(Layout layout, Terminal terminal) throws IOException {
        Optional<FileChannel> lock = layout.tryLock();
        if (lock.isEmpty()) {
            return false;
        }
        try {
            Stopping.network(layout, name -> false, terminal::progress);
            new PidFiles(layout).forget(Role.SUPERVISOR.word());
            return true;
        } finally {
            lock.get().close();
        }
    }
}

package dev.atoll.coordinator.local;

import dev.atoll.common.Address;
import dev.atoll.common.Refusal;
import dev.atoll.coordinator.cli.support.Terminal;
import dev.atoll.coordinator.local.files.PrivateFiles;
import dev.atoll.coordinator.local.process.Layout;
import dev.atoll.coordinator.local.process.Role;
import dev.atoll.coordinator.local.servers.NetworkRequest;
import dev.atoll.coordinator.local.supervisor.Report;
import dev.atoll.coordinator.local.supervisor.RunningNetwork;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "up",
        description = "Start a network on this machine: Redis, a coordinator, shards and perhaps a proxy.",
        sortOptions = false)
public final class UpCommand implements Callable<Integer> {
    @Mixin
    private final Terminal terminal = new Terminal();

    @Mixin
    private final UpOptions options = new UpOptions();

    @Option(names = "--detach", description = "Return once players can join, and leave the network running.")
    private boolean detach;

    @Override
    public Integer call() throws IOException {
        NetworkRequest request = options.request();
        Layout layout = createHome();
        try (SupervisorProcess supervisor = new SupervisorProcess(layout, terminal.environment(), request)) {
            // On Ctrl-C or SIGTERM the JVM stays until the network has stopped, and goes on showing progress.
            CompletableFuture<Boolean> finished = new CompletableFuture<>();
            Runtime.getRuntime()
                    .addShutdownHook(new Thread(
                            () -> {
                                supervisor.close();
                                finished.join();
                            },
                            "stop"));
            try {
                follow(supervisor, layout);
            } finally {
                finished.complete(true);
            }
        }
        return 0;
    }

    private Layout createHome() {
        Path root = terminal.home().root();
        try {
            PrivateFiles.createFolder(root);
            Files.createDirectories(root.resolve("logs"));
            return new Layout(terminal.home());
        } catch (IOException e) {
            throw Refusal.badInput("ATOLL_HOME " + root + " is not a folder that can be written to (" + e + ")");
        }
    }

    private void follow(SupervisorProcess supervisor, Layout layout) throws IOException {
        boolean ready = false;
        while (true) {
            Optional<Report> next = supervisor.next(terminal::progress);
            if (next.isEmpty()) {
                supervisor.awaitExit();
                DownCommand.stopLeftovers(layout, terminal);
                throw Refusal.failed(
                        "the supervisor died, so the network was stopped; see " + layout.log(Role.SUPERVISOR.word()));
            }
            Report report = next.get();
            if (report.kind() == Report.Kind.PROGRESS) {
                terminal.progress(report.text());
            } else if (report.network() == null) {
                supervisor.awaitExit();
                end(report, ready);
                return;
            } else if (detach) {
                supervisor.detach();
                announce(report.network());
                return;
            } else {
                ready = true;
                announce(report.network());
            }
        }
    }

    private void end(Report last, boolean wasReady) {
        if (last.kind() == Report.Kind.BAD_INPUT) {
            throw Refusal.badInput(last.text());
        }
        if (last.kind() == Report.Kind.FAILED) {
            throw Refusal.failed(last.text());
        }
        if (!wasReady) {
            throw Refusal.failed("the network was stopped before it was ready");
        }
        terminal.progress(last.text());
    }

    private void announce(RunningNetwork network) {
        String versions = network.minGameVersion().equals(network.maxGameVersion())
                ? network.maxGameVersion() + " only"
                : network.minGameVersion() + " to " + network.maxGameVersion();
        terminal.print(
                network,
                String.join(
                        "\n",
                        "Atoll is up.",
                        "  Connect to  " + new Address(network.host(), network.port()) + ", from this machine",
                        "  Game        Minecraft Bedrock " + versions,
                        "  Sign-in     " + (network.offlineAuth() ? "none" : "Xbox account"),
                        "  Servers     " + network.engine() + " " + network.engineVersion()
                                + (network.proxy() ? ", behind WaterdogPE" : ""),
                        "  Status page " + network.statusPage() + ", with the token in "
                                + terminal.home().viewerTokenFile(),
                        "  Logs        " + Path.of(network.home(), "logs"),
                        "Stop it with " + (detach ? "" : "Ctrl-C or ") + "'atoll down'."));
    }
}

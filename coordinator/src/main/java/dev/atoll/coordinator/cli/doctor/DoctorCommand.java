package dev.atoll.coordinator.cli.doctor;

import dev.atoll.common.Refusal;
import dev.atoll.coordinator.cli.support.Client;
import dev.atoll.coordinator.cli.support.Home;
import dev.atoll.coordinator.cli.support.Terminal;
import dev.atoll.coordinator.cli.support.Unreachable;
import dev.atoll.coordinator.local.process.Layout;
import dev.atoll.coordinator.server.CoordinatorSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code atoll doctor}. */
@Command(
        name = "doctor",
        description = "Check addresses, tokens, versions, palettes and proxy settings, and say how to fix them.")
public final class DoctorCommand implements Callable<Integer> {
    private static final int FAILED = 1;
    private static final int UNREACHABLE = 3;

    record View(boolean healthy, boolean reachable, List<Findings.Finding> findings) {}

    @Mixin
    private final Terminal terminal = new Terminal();

    @Option(names = "--config", paramLabel = "FILE", description = "Also check this coordinator config, and its Redis.")
    private @Nullable Path config;

    @Option(
            names = "--server",
            paramLabel = "FOLDER",
            description = "Also check this shard's or proxy's files and token. May be repeated.")
    private List<Path> servers = new ArrayList<>();

    private final Findings findings = new Findings();

    @Override
    public Integer call() throws IOException {
        FileChecks files = new FileChecks(findings, terminal.environment());
        Home home = terminal.home();
        boolean remote =
                !terminal.environment().getOrDefault("ATOLL_ADDRESS", "").isEmpty();
        boolean local = !remote && (Files.exists(home.addressFile()) || Files.exists(home.tokenFile()));
        boolean filesOnly = !remote && !local && (config != null || !servers.isEmpty());
        if (local) {
            files.home(home);
        }
        boolean reachable = !filesOnly && network();
        Path ownConfig = new Layout(home).folder("coordinator-1").resolve("config.yml");
        Optional<CoordinatorSettings> settings = Optional.ofNullable(config)
                .or(() -> Optional.of(ownConfig)
                        .filter(file -> local && !reachable && Files.exists(home.addressFile()) && Files.exists(file)))
                .flatMap(files::coordinator);
        servers.forEach(folder -> files.server(folder, settings));
        boolean healthy = findings.count("error") == 0;
        terminal.printColoured(new View(healthy, reachable, findings.all()), findings.render(terminal.colours()));
        if (!reachable && !filesOnly) {
            return UNREACHABLE;
        }
        return healthy ? 0 : FAILED;
    }

    /** Whether a leader answered, or a coordinator turned the token away. */
    private boolean network() {
        Client client;
        try {
            client = terminal.client();
        } catch (Unreachable e) {
            findings.error(
                    "coordinators",
                    "no network is running in " + terminal.home().root() + ", and ATOLL_ADDRESS is not set",
                    "run 'atoll up', or set ATOLL_HOME, or set ATOLL_ADDRESS and ATOLL_TOKEN");
            return false;
        } catch (Refusal e) {
            findings.error(
                    "coordinators",
                    e.getMessage(),
                    "correct ATOLL_ADDRESS, ATOLL_TOKEN or the TLS variable that this names");
            return false;
        }
        List<Knock> knocks = Knock.onAll(client.addresses(), client.access());
        new CoordinatorChecks(findings)
                .judge(
                        knocks,
                        client.addresses(),
                        !client.access().token().get().isEmpty());
        knocks.stream()
                .filter(knock -> knock.outcome() == Knock.Outcome.LEADS)
                .findFirst()
                .ifPresent(leader -> {
                    try {
                        new NetworkChecks(findings, new Client(List.of(leader.address()), client.access())).run();
                    } catch (Refusal | Unreachable e) {
                        findings.error(
                                "coordinators",
                                "the leader did not answer every question: " + e.getMessage(),
                                "try again; if it is of an earlier release than this CLI, upgrade it");
                    }
                });
        return knocks.stream().anyMatch(knock -> knock.leads() || knock.outcome() == Knock.Outcome.WRONG_TOKEN);
    }
}

package dev.atoll.coordinator.cli;

import dev.atoll.common.Words;
import dev.atoll.coordinator.cli.support.Terminal;
import dev.atoll.v1.ChangeMaintenanceRequest;
import dev.atoll.v1.ChangeMaintenanceResponse;
import dev.atoll.v1.GetMaintenanceRequest;
import dev.atoll.v1.Maintenance;
import dev.atoll.v1.MaintenanceServiceGrpc;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code atoll maintenance ...}. */
@Command(name = "maintenance", description = "Close the network to logins, except for allowed players.")
final class MaintenanceCommand {
    private static final String MESSAGE = "What refused players are told. Empty for the default.";

    record View(boolean enabled, String message, List<String> allowed, int kicked, List<String> warnings) {}

    @Mixin
    private final Terminal terminal = new Terminal();

    @Command(
            name = "on",
            description = "Refuse logins, or change the terms if that is so already. Players who are online stay.")
    void on(
            @Option(names = "--message", paramLabel = "TEXT", description = MESSAGE) @Nullable String message,
            @Option(names = "--allow", paramLabel = "PLAYER", description = "Also let this player in. May be repeated.")
                    @Nullable
                    List<String> allow,
            @Option(names = "--kick", description = "Disconnect the players who are not allowed.") boolean kick) {
        ChangeMaintenanceRequest.Builder change = ChangeMaintenanceRequest.newBuilder()
                .setEnabled(true)
                .addAllAllow(allow == null ? List.of() : allow)
                .setKick(kick);
        change(message == null ? change : change.setMessage(message));
    }

    @Command(name = "off", description = "Let everyone in again. The allowed players are kept for the next time.")
    void off() {
        change(ChangeMaintenanceRequest.newBuilder().setEnabled(false).setMessage(""));
    }

    @Command(name = "status", description = "Show whether it is on, its message, and who is allowed.")
    void status() {
        show(ChangeMaintenanceResponse.newBuilder()
                .setMaintenance(terminal.client()
                        .<Maintenance>call(channel -> MaintenanceServiceGrpc.newBlockingStub(channel)
                                .getMaintenance(GetMaintenanceRequest.getDefaultInstance())))
                .build());
    }

    @Command(name = "allow", description = "Let players in during maintenance.")
    void allow(@Parameters(paramLabel = "PLAYER", arity = "1..*", description = "Their names.") List<String> players) {
        change(ChangeMaintenanceRequest.newBuilder().addAllAllow(players));
    }

    @Command(name = "disallow", description = "Take players off the list of those who are allowed.")
    void disallow(
            @Parameters(paramLabel = "PLAYER", arity = "1..*", description = "Their names.") List<String> players) {
        change(ChangeMaintenanceRequest.newBuilder().addAllDisallow(players));
    }

    private void change(ChangeMaintenanceRequest.Builder change) {
        show(terminal.client()
                .call(channel -> MaintenanceServiceGrpc.newBlockingStub(channel).changeMaintenance(change.build())));
    }

    private void show(ChangeMaintenanceResponse outcome) {
        Maintenance now = outcome.getMaintenance();
        outcome.getWarningsList().forEach(warning -> terminal.progress("Warning: " + warning));
        List<String> lines = new ArrayList<>(List.of("Maintenance  " + (now.getEnabled() ? "on" : "off")));
        if (!now.getMessage().isEmpty()) {
            lines.add("Message      " + Terminal.inline(now.getMessage()));
        }
        lines.add("Allowed      " + (now.getAllowedCount() == 0 ? "nobody" : String.join(", ", now.getAllowedList())));
        if (outcome.getKicked() > 0) {
            lines.add("Kicked       " + Words.count(outcome.getKicked(), "player"));
        }
        terminal.print(
                new View(
                        now.getEnabled(),
                        now.getMessage(),
                        now.getAllowedList(),
                        outcome.getKicked(),
                        outcome.getWarningsList()),
                String.join("\n", lines));
    }
}

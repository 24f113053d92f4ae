package dev.atoll.coordinator.cli;

import dev.atoll.common.Refusal;
import dev.atoll.coordinator.backup.BackupFile;
import dev.atoll.coordinator.cli.support.Terminal;
import dev.atoll.v1.BackupServiceGrpc;
import dev.atoll.v1.CreateBackupRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code atoll backup}. */
@Command(
        name = "backup",
        description = "Write all that the network has stored to a file, as of one instant, while it runs.")
final class BackupCommand implements Runnable {
    private static final Duration LIMIT = Duration.ofHours(6);

    @Mixin
    private final Terminal terminal = new Terminal();

    @Parameters(paramLabel = "FILE", description = "It appears only once it is whole.")
    private Path file = Path.of("");

    @Option(names = "--force", description = "Overwrite the file if it exists.")
    private boolean force;

    @Override
    public void run() {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw Refusal.badInput(file + " is not a file; name the file to write");
        }
        if (Files.exists(file) && !force) {
            throw Refusal.refused(file + " exists; choose another name, or pass --force");
        }
        BackupView backup = BackupView.of(
                file,
                terminal.client()
                        .call(
                                LIMIT,
                                channel -> BackupFile.write(
                                        file,
                                        BackupServiceGrpc.newBlockingStub(channel)
                                                .createBackup(CreateBackupRequest.getDefaultInstance()),
                                        force)));
        terminal.print(backup, "Wrote " + backup.text() + ".");
    }
}

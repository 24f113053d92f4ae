package dev.atoll.coordinator.cli;

import dev.atoll.common.Refusal;
import dev.atoll.coordinator.backup.BackupFile;
import dev.atoll.coordinator.cli.support.Settling;
import dev.atoll.coordinator.cli.support.Terminal;
import dev.atoll.coordinator.cli.support.Unreachable;
import dev.atoll.v1.BackupServiceGrpc;
import dev.atoll.v1.BeginRestoreRequest;
import dev.atoll.v1.CommitRestoreRequest;
import dev.atoll.v1.GetStatusRequest;
import dev.atoll.v1.StageRestoreRequest;
import dev.atoll.v1.StatusServiceGrpc;
import io.grpc.Channel;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code atoll restore}. */
@Command(
        name = "restore",
        description = "Put a backup in place of all that the network has stored. No player may be online.")
final class RestoreCommand implements Runnable {
    private static final int BATCH_BYTES = 1 << 20;
    private static final Duration TAKEOVER_LIMIT = Duration.ofSeconds(60);
    private static final Duration RETRY = Duration.ofMillis(200);

    @Mixin
    private final Terminal terminal = new Terminal();

    @Parameters(paramLabel = "FILE", description = "Written by 'atoll backup'.")
    private Path file = Path.of("");

    @Option(names = "--replace", description = "Overwrite a network that has stored data of its own.")
    private boolean replace;

    @Option(names = "--check", description = "Only check that the file is whole and can be read. Needs no network.")
    private boolean check;

    /** The epoch in which the commit was sent, once it has been. */
    private long committedIn;

    @Override
    public void run() {
        BackupFile.Summary summary = BackupFile.read(file, piece -> {});
        BackupFile.requireReadable(file.toString(), summary.header());
        BackupView backup = BackupView.of(file, summary);
        if (check) {
            terminal.print(backup, backup.text() + " is whole.");
            return;
        }
        BeginRestoreRequest begin = BeginRestoreRequest.newBuilder()
                .setKey(UUID.randomUUID().toString())
                .setHeader(summary.header())
                .setReplace(replace)
                .build();
        // A commit ends the term, and may take its answer with it. It is done when a later leader says so.
        Instant deadline = Instant.MAX;
        while (!attempt(begin, summary, deadline)) {
            deadline = deadline.equals(Instant.MAX) ? Instant.now().plus(TAKEOVER_LIMIT) : deadline;
            LockSupport.parkNanos(RETRY.toNanos());
        }
        terminal.print(backup, "Restored " + backup.text() + ".");
    }

    private boolean attempt(BeginRestoreRequest begin, BackupFile.Summary summary, Instant deadline) {
        String trouble = "no new term has begun";
        try {
            if (terminal.client().call(channel -> restoreOn(channel, begin, summary))) {
                return true;
            }
        } catch (Unreachable e) {
            if (committedIn == 0) {
                throw e;
            }
            trouble = String.valueOf(e.getMessage());
        }
        if (Instant.now().isAfter(deadline)) {
            throw Refusal.timedOut(
                    "the restore was sent, but no leader has confirmed it (" + trouble + "); run 'atoll doctor'");
        }
        return false;
    }

    private boolean restoreOn(Channel channel, BeginRestoreRequest begin, BackupFile.Summary summary) {
        long epoch = StatusServiceGrpc.newBlockingStub(channel)
                .getStatus(GetStatusRequest.getDefaultInstance())
                .getEpoch();
        if (epoch == committedIn) {
            return false;
        }
        if (committedIn == 0) {
            // Or it would not know of the players who are online.
            Settling.over(channel);
        }
        var backups = BackupServiceGrpc.newBlockingStub(channel);
        String id = backups.beginRestore(begin).getId();
        if (id.isEmpty()) {
            return true;
        }
        upload(backups, id, summary);
        committedIn = epoch;
        backups.commitRestore(CommitRestoreRequest.newBuilder().setId(id).build());
        return false;
    }

    private void upload(BackupServiceGrpc.BackupServiceBlockingStub backups, String id, BackupFile.Summary checked) {
        UploadBar bar = new UploadBar(terminal.err(), checked.bytes());
        StageRestoreRequest.Builder batch = StageRestoreRequest.newBuilder().setId(id);
        AtomicLong read = new AtomicLong();
        AtomicLong sent = new AtomicLong();
        BackupFile.Summary again = BackupFile.read(file, piece -> {
            if (read.get() - sent.get() + piece.getSerializedSize() > BATCH_BYTES) {
                backups.stageRestore(batch.build());
                batch.clearPieces();
                sent.set(read.get());
                bar.accept(sent.get());
            }
            batch.addPieces(piece);
            read.addAndGet(piece.getSerializedSize());
        });
        if (!again.equals(checked)) {
            throw Refusal.badInput(file + " changed while it was read; nothing was restored");
        }
        backups.stageRestore(batch.build());
        bar.accept(checked.bytes());
    }
}

package dev.atoll.coordinator.backup;

import dev.atoll.common.Refusal;
import dev.atoll.coordinator.election.Term;
import dev.atoll.coordinator.rpc.Rpc;
import dev.atoll.coordinator.status.Release;
import dev.atoll.coordinator.store.Keyspace;
import dev.atoll.v1.BackupHeader;
import dev.atoll.v1.BackupPart;
import dev.atoll.v1.BackupServiceGrpc;
import dev.atoll.v1.BeginRestoreRequest;
import dev.atoll.v1.BeginRestoreResponse;
import dev.atoll.v1.CommitRestoreRequest;
import dev.atoll.v1.CommitRestoreResponse;
import dev.atoll.v1.CreateBackupRequest;
import dev.atoll.v1.StageRestoreRequest;
import dev.atoll.v1.StageRestoreResponse;
import io.grpc.stub.ServerCallStreamObserver;
import io.grpc.stub.StreamObserver;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;

/** Takes and restores backups, for one term. */
public final class BackupService extends BackupServiceGrpc.BackupServiceImplBase {
    private static final int MAX_AT_ONCE = 4;

    private final Term term;
    private final Keyspace keyspace;
    private final Restores restores;
    private final List<Copy> copies = new ArrayList<>();

    public BackupService(Term term, Keyspace keyspace, IntSupplier playersOnline) {
        this.term = term;
        this.keyspace = keyspace;
        this.restores = new Restores(term, keyspace, playersOnline);
        keyspace.watch(change -> {
            copies.removeIf(Copy::ended);
            copies.forEach(copy -> copy.note(change));
        });
    }

    @Override
    public void createBackup(CreateBackupRequest request, StreamObserver<BackupPart> response) {
        copies.removeIf(Copy::ended);
        if (copies.size() == MAX_AT_ONCE) {
            Rpc.fail(response, Refusal.refused(MAX_AT_ONCE + " backups are being taken already"));
            return;
        }
        Copy copy = new Copy(keyspace, term.store(), (ServerCallStreamObserver<BackupPart>) response);
        copies.add(copy);
        copy.start(BackupHeader.newBuilder()
                .setDataFormat(Keyspace.FORMAT)
                .setVersion(Release.version())
                .setCreatedUnixMillis(term.loop().now().toEpochMilli())
                .build());
    }

    @Override
    public void beginRestore(BeginRestoreRequest request, StreamObserver<BeginRestoreResponse> response) {
        Rpc.answer(
                response,
                () -> restores.begin(request)
                        .thenApply(id ->
                                BeginRestoreResponse.newBuilder().setId(id).build()));
    }

    @Override
    public void stageRestore(StageRestoreRequest request, StreamObserver<StageRestoreResponse> response) {
        Rpc.answer(
                response,
                () -> restores.stage(request.getId(), request.getPiecesList())
                        .thenApply(done -> StageRestoreResponse.getDefaultInstance()));
    }

    @Override
    public void commitRestore(CommitRestoreRequest request, StreamObserver<CommitRestoreResponse> response) {
        Rpc.answer(
                response,
                () -> restores.commit(request.getId()).thenApply(done -> CommitRestoreResponse.getDefaultInstance()));
    }
}

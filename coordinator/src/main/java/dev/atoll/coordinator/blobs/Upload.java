package dev.atoll.coordinator.blobs;

import com.google.protobuf.Empty;
import dev.atoll.common.Refusal;
import dev.atoll.common.blobs.BlobChunks;
import dev.atoll.common.loop.Futures;
import dev.atoll.common.loop.Loop;
import dev.atoll.coordinator.rpc.Rpc;
import dev.atoll.v1.BlobRecord;
import dev.atoll.v1.UploadBlobRequest;
import dev.atoll.v1.UploadBlobResponse;
import io.grpc.stub.ServerCallStreamObserver;
import io.grpc.stub.StreamObserver;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;

/** One upload. It asks for the next chunk only when Redis has the last, so the sender can never run ahead. */
final class Upload implements StreamObserver<UploadBlobRequest> {
    /** Inflating and hashing would hold up the loop. */
    private static final Executor WORKERS = task -> ForkJoinPool.commonPool().execute(task);

    private final Loop loop;
    private final Blobs blobs;
    private final ServerCallStreamObserver<UploadBlobResponse> response;
    private final BlobRecord.Builder record = BlobRecord.newBuilder().setTable("blob:" + UUID.randomUUID());
    private BlobChunks.@Nullable Verifier verifier;
    private CompletableFuture<Empty> stored = Futures.done();
    private boolean ended;

    Upload(Loop loop, Blobs blobs, ServerCallStreamObserver<UploadBlobResponse> response) {
        this.loop = loop;
        this.blobs = blobs;
        this.response = response;
        response.setOnCancelHandler(this::abandon);
        response.disableAutoRequest();
        response.request(1);
    }

    @Override
    public void onNext(UploadBlobRequest part) {
        stored = Futures.attempt(() -> take(part)).whenComplete((done, failure) -> {
            if (failure == null) {
                response.request(1);
            } else {
                fail(failure);
            }
        });
    }

    @Override
    public void onError(Throwable failure) {
        abandon();
    }

    @Override
    public void onCompleted() {
        Futures.onFailure(stored.thenRun(this::finish), this::fail);
    }

    private CompletableFuture<Empty> take(UploadBlobRequest part) {
        if (verifier == null && part.hasBlob()) {
            verifier = new BlobChunks.Verifier(part.getBlob());
            record.setBlob(part.getBlob());
            return Futures.done();
        }
        BlobChunks.Verifier checks = verifier();
        return CompletableFuture.runAsync(() -> checks.accept(part.getChunk()), WORKERS)
                .whenCompleteAsync((checked, failure) -> {}, loop)
                .thenCompose(checked -> {
                    int index = record.getChunks();
                    record.setChunks(index + 1);
                    return ended ? Futures.done() : blobs.write(record.getTable(), index, part.getChunk());
                });
    }

    private void finish() {
        if (!ended) {
            verifier().finish();
            ended = true;
            Rpc.answer(
                    response,
                    () -> blobs.commit(record.build()).thenApply(done -> UploadBlobResponse.getDefaultInstance()));
        }
    }

    private BlobChunks.Verifier verifier() {
        if (verifier == null) {
            throw Refusal.badInput("an upload starts with the blob's hash and size");
        }
        return verifier;
    }

    private void fail(Throwable failure) {
        if (!ended) {
            abandon();
            Rpc.fail(response, failure);
        }
    }

    private void abandon() {
        if (!ended) {
            ended = true;
            blobs.abandon(record.getTable());
        }
    }
}

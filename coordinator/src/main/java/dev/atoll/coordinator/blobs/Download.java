package dev.atoll.coordinator.blobs;

import com.google.protobuf.ByteString;
import dev.atoll.common.loop.Futures;
import dev.atoll.coordinator.rpc.Rpc;
import dev.atoll.v1.BlobRecord;
import dev.atoll.v1.DownloadBlobResponse;
import io.grpc.stub.ServerCallStreamObserver;

/** One download. It reads a chunk from Redis only when the receiver has room for it. */
final class Download {
    private final Blobs blobs;
    private final BlobRecord record;
    private final ServerCallStreamObserver<DownloadBlobResponse> response;
    private int sent;
    private boolean reading;
    private boolean ended;

    Download(Blobs blobs, BlobRecord record, ServerCallStreamObserver<DownloadBlobResponse> response) {
        this.blobs = blobs;
        this.record = record;
        this.response = response;
    }

    void start() {
        response.setOnCancelHandler(() -> ended = true);
        response.setOnReadyHandler(this::advance);
        advance();
    }

    private void advance() {
        if (ended || reading) {
            return;
        }
        if (sent == record.getChunks()) {
            ended = true;
            response.onCompleted();
        } else if (response.isReady()) {
            reading = true;
            Futures.onFailure(blobs.read(record, sent).thenAccept(this::send), refusal -> Rpc.fail(response, refusal));
        }
    }

    private void send(ByteString chunk) {
        response.onNext(DownloadBlobResponse.newBuilder().setChunk(chunk).build());
        sent++;
        reading = false;
        advance();
    }
}

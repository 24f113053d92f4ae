package dev.atoll.coordinator.blobs;

import dev.atoll.common.loop.Loop;
import dev.atoll.coordinator.rpc.Rpc;
import dev.atoll.v1.BlobServiceGrpc;
import dev.atoll.v1.DownloadBlobRequest;
import dev.atoll.v1.DownloadBlobResponse;
import dev.atoll.v1.FindBlobRequest;
import dev.atoll.v1.FindBlobResponse;
import dev.atoll.v1.UploadBlobRequest;
import dev.atoll.v1.UploadBlobResponse;
import io.grpc.stub.ServerCallStreamObserver;
import io.grpc.stub.StreamObserver;

/** Takes and hands out blobs. */
public final class BlobService extends BlobServiceGrpc.BlobServiceImplBase {
    private final Loop loop;
    private final Blobs blobs;

    public BlobService(Loop loop, Blobs blobs) {
        this.loop = loop;
        this.blobs = blobs;
    }

    @Override
    public void findBlob(FindBlobRequest request, StreamObserver<FindBlobResponse> response) {
        Rpc.answerNow(response, () -> {
            FindBlobResponse.Builder found = FindBlobResponse.newBuilder();
            blobs.offer(request.getSha256()).ifPresent(found::setBlob);
            return found.build();
        });
    }

    @Override
    public StreamObserver<UploadBlobRequest> uploadBlob(StreamObserver<UploadBlobResponse> response) {
        return new Upload(loop, blobs, (ServerCallStreamObserver<UploadBlobResponse>) response);
    }

    @Override
    public void downloadBlob(DownloadBlobRequest request, StreamObserver<DownloadBlobResponse> response) {
        var stream = (ServerCallStreamObserver<DownloadBlobResponse>) response;
        blobs.record(request.getSha256())
                .ifPresentOrElse(
                        record -> new Download(blobs, record, stream).start(),
                        () -> Rpc.fail(response, Blobs.missing(request.getSha256())));
    }
}

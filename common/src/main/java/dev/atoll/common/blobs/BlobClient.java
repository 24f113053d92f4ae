package dev.atoll.common.blobs;

import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import com.google.protobuf.ByteString;
import dev.atoll.common.Refusal;
import dev.atoll.common.files.WholeFiles;
import dev.atoll.v1.Blob;
import dev.atoll.v1.BlobServiceGrpc;
import dev.atoll.v1.DownloadBlobRequest;
import dev.atoll.v1.DownloadBlobResponse;
import dev.atoll.v1.FindBlobRequest;
import dev.atoll.v1.UploadBlobRequest;
import dev.atoll.v1.UploadBlobResponse;
import io.grpc.Channel;
import io.grpc.Context;
import io.grpc.StatusException;
import io.grpc.stub.BlockingClientCall;
import io.grpc.stub.ClientCalls;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Iterator;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.function.LongConsumer;

/**
 * Moves files to and from the coordinator. Every method blocks, so it is for a thread that may: take the channel from
 * {@code Link.channel()} on the loop, and hand it over. A call that the coordinator fails throws
 * {@link StatusRuntimeException}, and damaged content a {@link Refusal}.
 */
public final class BlobClient {
    public static final Duration TIME_LIMIT = Duration.ofMinutes(30);

    private final Channel channel;

    public BlobClient(Channel channel) {
        this.channel = channel;
    }

    /** The hash and size of a file. */
    public static Blob describe(Path file) throws IOException {
        return Blob.newBuilder()
                .setSha256(MoreFiles.asByteSource(file).hash(Hashing.sha256()).toString())
                .setSize(Files.size(file))
                .build();
    }

    /**
     * Stores a file, unless the coordinator has it already.
     *
     * @param progress told how many of the file's bytes have been sent
     */
    public void upload(Path file, Blob blob, LongConsumer progress) throws IOException {
        FindBlobRequest find =
                FindBlobRequest.newBuilder().setSha256(blob.getSha256()).build();
        if (stub().findBlob(find).hasBlob()) {
            return;
        }
        BlockingClientCall<UploadBlobRequest, UploadBlobResponse> call = ClientCalls.blockingClientStreamingCall(
                channel, BlobServiceGrpc.getUploadBlobMethod(), stub().getCallOptions());
        try (InputStream in = Files.newInputStream(file)) {
            boolean open =
                    call.write(UploadBlobRequest.newBuilder().setBlob(blob).build());
            for (long sent = 0; open && sent < blob.getSize(); sent += BlobChunks.BYTES) {
                ByteString chunk = BlobChunks.deflate(in.readNBytes(BlobChunks.BYTES));
                open = call.write(UploadBlobRequest.newBuilder().setChunk(chunk).build());
                progress.accept(Math.min(blob.getSize(), sent + BlobChunks.BYTES));
            }
            call.halfClose();
            call.read();
        } catch (StatusException e) {
            throw e.getStatus().asRuntimeException(e.getTrailers());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Refusal.lost("the upload was interrupted");
        } finally {
            call.cancel("the upload is over", null);
        }
    }

    /** Replaces {@code target} once all of the content has arrived and matches its hash, and otherwise leaves it be. */
    public void download(Blob blob, Path target) throws IOException {
        BlobChunks.Verifier verifier = new BlobChunks.Verifier(blob);
        DownloadBlobRequest request =
                DownloadBlobRequest.newBuilder().setSha256(blob.getSha256()).build();
        WholeFiles.replace(target, target.resolveSibling(UUID.randomUUID() + ".partial"), draft -> {
            // Closing the context ends a call that was not read to its end.
            try (Context.CancellableContext context = Context.current().withCancellation()) {
                Context outer = context.attach();
                try (OutputStream out = Files.newOutputStream(draft)) {
                    for (Iterator<DownloadBlobResponse> chunks = stub().downloadBlob(request); chunks.hasNext(); ) {
                        out.write(verifier.accept(chunks.next().getChunk()));
                    }
                } finally {
                    context.detach(outer);
                }
            }
            verifier.finish();
        });
    }

    private BlobServiceGrpc.BlobServiceBlockingStub stub() {
        return BlobServiceGrpc.newBlockingStub(channel).withDeadlineAfter(TIME_LIMIT.toSeconds(), TimeUnit.SECONDS);
    }
}

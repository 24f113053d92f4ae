package dev.atoll.shard.registry;

import static org.assertj.core.api.Assertions.assertThat;

import dev.atoll.common.Address;
import dev.atoll.common.Log;
import dev.atoll.common.link.LinkSettings;
import dev.atoll.common.registry.Revisions;
import dev.atoll.v1.Addon;
import dev.atoll.v1.GetRevisionRequest;
import dev.atoll.v1.GetRevisionResponse;
import dev.atoll.v1.RegistryServiceGrpc;
import dev.atoll.v1.Revision;
import dev.atoll.v1.RevisionEntry;
import dev.atoll.v1.RevisionSource;
import io.grpc.Server;
import io.grpc.netty.shaded.io.grpc.netty.NettyServerBuilder;
import io.grpc.stub.StreamObserver;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RevisionFetchTest {
    private static final Log SILENT = Log.of(line -> {}, line -> {}, Assertions::fail);

    @TempDir
    Path folder;

    private volatile GetRevisionResponse newest = published();
    private Server coordinator;
    private LinkSettings settings;

    private static GetRevisionResponse published() {
        Revision.Builder revision =
                Revision.newBuilder().addAddons(Addon.newBuilder().setName("one"));
        return GetRevisionResponse.newBuilder()
                .setEntry(RevisionEntry.newBuilder().setNumber(1))
                .setRevision(revision.setDigest(Revisions.digest(revision.build())))
                .build();
    }

    @BeforeEach
    void start() throws IOException {
        coordinator = NettyServerBuilder.forAddress(new InetSocketAddress("127.0.0.1", 0))
                .addService(new RegistryServiceGrpc.RegistryServiceImplBase() {
                    @Override
                    public void getRevision(GetRevisionRequest request, StreamObserver<GetRevisionResponse> response) {
                        response.onNext(newest);
                        response.onCompleted();
                    }
                })
                .build()
                .start();
        settings = new LinkSettings(List.of(new Address("127.0.0.1", coordinator.getPort())), "token", "shard-1");
    }

    @AfterEach
    void stop() throws InterruptedException {
        coordinator.shutdownNow().awaitTermination();
    }

    private RevisionFetch.Result fetch() {
        return new RevisionFetch(settings, new RevisionCache(folder), true, SILENT)
                .run(new RevisionFetch.Patience(Duration.ZERO, Duration.ZERO));
    }

    @Test
    void fallsBackOnWhatItLastFetched() throws InterruptedException {
        assertThat(fetch().source()).isEqualTo(RevisionSource.REVISION_SOURCE_COORDINATOR);
        stop();

        assertThat(fetch())
                .isEqualTo(new RevisionFetch.Result(
                        newest.getRevision(), RevisionSource.REVISION_SOURCE_CACHE, List.of()));
    }

    @Test
    void withADamagedCacheAndNoCoordinatorItStartsEmptyAndSaysSo() throws InterruptedException, IOException {
        stop();
        Files.write(
                folder.resolve("revision.pb"),
                newest.getRevision().toBuilder().setDigest("0").build().toByteArray());

        RevisionFetch.Result result = fetch();

        assertThat(result.revision().getAddonsList()).isEmpty();
        assertThat(result.source()).isEqualTo(RevisionSource.REVISION_SOURCE_NONE);
        assertThat(result.problems()).singleElement().asString().contains("no cached copy");
    }

    @Test
    void aCoordinatorThatLostItsDataDoesNotEmptyTheShard() {
        Revision first = fetch().revision();
        newest = GetRevisionResponse.getDefaultInstance();

        RevisionFetch.Result result = fetch();

        assertThat(result.revision().getAddonsList()).hasSize(1).isEqualTo(first.getAddonsList());
        assertThat(result.problems()).singleElement().asString().contains("no registry at all");
    }
}

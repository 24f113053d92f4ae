package dev.atoll.coordinator.blobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.atoll.common.blobs.BlobChunks;
import dev.atoll.common.blobs.BlobClient;
import dev.atoll.common.link.Channels;
import dev.atoll.coordinator.testing.TestNetwork;
import dev.atoll.coordinator.testing.TestRedis;
import dev.atoll.v1.Blob;
import io.grpc.ManagedChannel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.LongConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BlobsTest {
    @RegisterExtension
    final TestNetwork network = new TestNetwork();

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {0, 1, BlobChunks.BYTES, 9 * BlobChunks.BYTES + 7})
    void whatIsUploadedComesBackFromTheNextCoordinator(int size) throws IOException {
        Path file = randomFile(size);
        Blob blob = BlobClient.describe(file);
        client(TestNetwork.ADMIN_TOKEN).upload(file, blob, sent -> {});
        network.restartCoordinator();

        client(TestNetwork.PROXY_TOKEN).download(blob, folder.resolve("copy"));

        assertThat(Files.mismatch(file, folder.resolve("copy"))).isEqualTo(-1);
    }

    @Test
    void contentThatIsNotWhatWasAnnouncedIsNotKept() throws IOException {
        Path file = randomFile(BlobChunks.BYTES + 1);
        Blob wrong =
                BlobClient.describe(file).toBuilder().setSha256("0".repeat(64)).build();

        assertThatThrownBy(() -> client(TestNetwork.ADMIN_TOKEN).upload(file, wrong, sent -> {}))
                .hasMessageContaining("does not match its hash");

        await().until(() -> keys().isEmpty());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anUploadThatBreaksOffLeavesNothing(boolean coordinatorStops) throws IOException {
        Path file = randomFile(4 * BlobChunks.BYTES);
        LongConsumer interrupt = sent -> {
            await().until(() -> !keys().isEmpty());
            if (coordinatorStops) {
                network.restartCoordinator();
            }
            throw new IllegalStateException("interrupted");
        };

        assertThatThrownBy(() -> client(TestNetwork.ADMIN_TOKEN).upload(file, BlobClient.describe(file), interrupt))
                .hasMessage("interrupted");

        await().until(() -> keys().isEmpty());
    }

    @Test
    void aDownloadThatIsDamagedInRedisIsRefusedAndWritesNothing() throws IOException {
        Path file = randomFile(100);
        Blob blob = BlobClient.describe(file);
        client(TestNetwork.ADMIN_TOKEN).upload(file, blob, sent -> {});
        String chunks =
                keys().stream().filter(key -> key.contains("blob:")).findAny().orElseThrow();
        TestRedis.shared().query(redis -> redis.hset(chunks, "0", "rubbish"));

        assertThatThrownBy(() -> client(TestNetwork.SHARD_TOKEN).download(blob, folder.resolve("copy")))
                .hasMessageContaining("is damaged");

        assertThat(folder.toFile().list()).containsExactly("file");
    }

    @Test
    void aProxyMayNotUpload() throws IOException {
        Path file = randomFile(1);

        assertThatThrownBy(() -> client(TestNetwork.PROXY_TOKEN).upload(file, BlobClient.describe(file), sent -> {}))
                .hasMessageContaining("PERMISSION_DENIED");
    }

    private BlobClient client(String token) {
        ManagedChannel channel = Channels.open(network.address(), token);
        network.closeAfterTest(channel::shutdownNow);
        return new BlobClient(channel);
    }

    private List<String> keys() {
        return TestRedis.shared().query(redis -> redis.keys(network.prefix() + ":table:blob*"));
    }

    private Path randomFile(int size) throws IOException {
        byte[] bytes = new byte[size];
        new Random(size).nextBytes(bytes);
        return Files.write(folder.resolve("file"), bytes);
    }
}

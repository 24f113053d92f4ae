package dev.atoll.coordinator.cli.support;

import dev.atoll.common.Refusal;
import dev.atoll.common.blobs.BlobClient;
import dev.atoll.coordinator.maps.ImportedMap;
import dev.atoll.coordinator.maps.MapImport;
import dev.atoll.v1.AddTemplateRequest;
import dev.atoll.v1.AddTemplateResponse;
import dev.atoll.v1.TemplateContent;
import dev.atoll.v1.TemplateServiceGrpc;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import java.util.function.Supplier;

/** Packs a map, and sends it to the coordinator as a new version of a template. */
public final class TemplateUpload {
    private TemplateUpload() {}

    /**
     * The response has the map's own warnings first. The map is read before {@code client} is asked for, so that a bad
     * one is reported as such with no network. {@code progress} is given the number of bytes to send.
     */
    public static AddTemplateResponse push(
            Supplier<Client> client, String name, Path source, LongFunction<LongConsumer> progress) throws IOException {
        Path file = Files.createTempFile("atoll-template", ".zip");
        // For a push that is interrupted from the keyboard.
        file.toFile().deleteOnExit();
        try {
            ImportedMap map = MapImport.pack(source, file);
            TemplateContent content = map.packaged().content();
            AddTemplateResponse added = client.get().call(BlobClient.TIME_LIMIT, channel -> {
                try {
                    new BlobClient(channel)
                            .upload(
                                    file,
                                    content.getBlob(),
                                    progress.apply(content.getBlob().getSize()));
                } catch (IOException e) {
                    throw Refusal.failed(file + ": cannot be read (" + e + ")");
                }
                return TemplateServiceGrpc.newBlockingStub(channel)
                        .addTemplate(AddTemplateRequest.newBuilder()
                                .setName(name)
                                .setContent(content)
                                .build());
            });
            return added.toBuilder()
                    .clearWarnings()
                    .addAllWarnings(map.warnings())
                    .addAllWarnings(added.getWarningsList())
                    .build();
        } finally {
            Files.deleteIfExists(file);
        }
    }
}

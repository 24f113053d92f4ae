package dev.atoll.coordinator.addons;

import dev.atoll.common.Names;
import dev.atoll.common.Refusal;
import dev.atoll.common.blobs.BlobClient;
import dev.atoll.coordinator.cli.support.Client;
import dev.atoll.v1.Addon;
import dev.atoll.v1.Blob;
import dev.atoll.v1.ChangeTerms;
import dev.atoll.v1.PublishAddonRequest;
import dev.atoll.v1.RegistryChange;
import dev.atoll.v1.RegistryServiceGrpc;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Sends an add-on to the coordinator: its resource packs as blobs, and then its definitions. */
public final class AddonUpload {
    private AddonUpload() {}

    /** @param name empty to go by the add-on's file name and its packs' uuids */
    public static RegistryChange publish(Client client, AddonSource source, String name, ChangeTerms terms) {
        Addon.Builder addon = source.addon().toBuilder();
        if (!name.isEmpty()) {
            addon.setName(Names.require("add-on", name));
        }
        source.packs()
                .forEach(pack -> addon.addPacks(pack.description().toBuilder().setBlob(upload(client, pack))));
        PublishAddonRequest request = PublishAddonRequest.newBuilder()
                .setTerms(terms)
                .setAddon(addon)
                .setMatchByUuid(name.isEmpty())
                .build();
        return client.call(
                channel -> RegistryServiceGrpc.newBlockingStub(channel).publishAddon(request));
    }

    private static Blob upload(Client client, PackArchive pack) {
        try {
            Path zip = Files.createTempFile("atoll-", ".mcpack");
            try {
                pack.writeTo(zip);
                Blob blob = BlobClient.describe(zip);
                return client.call(BlobClient.TIME_LIMIT, channel -> {
                    try {
                        new BlobClient(channel).upload(zip, blob, sent -> {});
                        return blob;
                    } catch (IOException e) {
                        throw unpackable(pack, e);
                    }
                });
            } finally {
                Files.deleteIfExists(zip);
            }
        } catch (IOException e) {
            throw unpackable(pack, e);
        }
    }

    private static Refusal unpackable(PackArchive pack, IOException cause) {
        return Refusal.failed("could not zip " + pack.description().getName() + " in a temporary file: " + cause);
    }
}

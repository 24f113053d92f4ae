package dev.atoll.coordinator.addons;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.hash.Funnels;
import com.google.common.hash.HashCode;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import dev.atoll.common.maps.Content;
import dev.atoll.v1.ResourcePack;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * A resource pack as it is served: its own files, under a manifest that the engines can read and whose version follows
 * from the content. A client that has a pack's uuid and version does not fetch it again.
 */
public final class PackArchive {
    private static final int VERSIONS = 1 << 15;
    private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private final Pack pack;
    private final ObjectNode manifest;
    private final ResourcePack description;

    PackArchive(Pack pack) {
        this.pack = pack;
        Json header = pack.manifest().get("header");
        String uuid = pack.uuid().orElseThrow();
        int[] version = header.get("version", "packs_version").version();
        String name = header.get("name").text("Resource pack");
        manifest = pack.manifest().node().deepCopy();
        // They name the behaviour pack, which clients never get, or versions that are replaced here.
        manifest.remove("dependencies");
        manifest.put(
                "format_version", Math.min(2, manifest.path("format_version").asInt(2)));
        ObjectNode newHeader = manifest.withObjectProperty("header")
                .put("uuid", uuid)
                .put("name", name)
                .put("description", header.get("description").text(""));
        setVersion(newHeader, "version", version);
        if (header.get("min_engine_version").present()) {
            setVersion(
                    newHeader,
                    "min_engine_version",
                    header.get("min_engine_version").version());
        }
        ArrayNode modules = manifest.putArray("modules");
        for (Json module : pack.manifest().get("modules").items()) {
            if (module.get("type").text().equalsIgnoreCase("resources")) {
                ObjectNode copy = module.node().deepCopy();
                setVersion(copy.put("type", "resources"), "version", version);
                modules.add(copy);
            }
        }
        HashCode content = hash();
        version[2] = Math.floorMod(content.asInt(), VERSIONS);
        setVersion(newHeader, "version", version);
        description = ResourcePack.newBuilder()
                .setUuid(uuid)
                .setName(name)
                .setVersion(version[0] + "." + version[1] + "." + version[2])
                .setContentDigest(content.toString().substring(0, 16))
                .build();
    }

    /** Without its blob. */
    public ResourcePack description() {
        return description;
    }

    public void writeTo(Path file) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            startEntry(zip, "manifest.json");
            zip.write(manifest.toPrettyString().replace("\r", "").getBytes(StandardCharsets.UTF_8));
            for (Map.Entry<String, Content> entry : pack.files().entrySet()) {
                startEntry(zip, entry.getKey());
                entry.getValue().copyTo(zip);
            }
        }
    }

    private HashCode hash() {
        Hasher hasher = Hashing.sha256().newHasher().putString(manifest.toString(), StandardCharsets.UTF_8);
        pack.files().forEach((path, file) -> {
            hasher.putString("\0" + path + "\0", StandardCharsets.UTF_8).putLong(file.size());
            try {
                file.copyTo(Funnels.asOutputStream(hasher));
            } catch (IOException e) {
                throw Content.unreadable(file.name(), e);
            }
        });
        return hasher.hash();
    }

    private static void startEntry(ZipOutputStream zip, String path) throws IOException {
        ZipEntry entry = new ZipEntry(path);
        entry.setTimeLocal(FIXED_TIME);
        zip.putNextEntry(entry);
    }

    private static void setVersion(ObjectNode parent, String key, int[] version) {
        parent.putArray(key).add(version[0]).add(version[1]).add(version[2]);
    }
}

package dev.atoll.coordinator.addons;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;

/** Writes an add-on for a test. JSON is given with backticks for double quotes. */
public final class TestAddon {
    private final Path root;

    /** Its packs' uuids follow from the folder's name. */
    public TestAddon(Path root) {
        this.root = root;
        manifest("BP", "data");
    }

    public TestAddon withResources() {
        return manifest("RP", "resources");
    }

    public TestAddon file(String path, String text) {
        try {
            Files.createDirectories(root.resolve(path).getParent());
            Files.writeString(root.resolve(path), text.replace('`', '"'));
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public TestAddon block(String name) {
        return block(name, "", "");
    }

    /** Both parts are further entries, each with a leading comma. */
    public TestAddon block(String name, String description, String rest) {
        return file(
                "BP/blocks/" + name + ".json",
                "{`format_version`: `1.21.60`, `minecraft:block`: {`description`: {`identifier`: `t:" + name + "`"
                        + description + "}" + rest + "}}");
    }

    public Path path() {
        return root;
    }

    private TestAddon manifest(String folder, String type) {
        UUID uuid = UUID.nameUUIDFromBytes((root.getFileName() + folder).getBytes(StandardCharsets.UTF_8));
        return file(
                folder + "/manifest.json",
                "{`format_version`: 3, // a comment\n`header`: {`name`: `Test`, `uuid`: `" + uuid
                        + "`, `version`: `1.2.3`}, `modules`: [{`type`: `" + type + "`},], `dependencies`: []}");
    }
}

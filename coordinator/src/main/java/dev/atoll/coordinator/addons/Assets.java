package dev.atoll.coordinator.addons;

import com.fasterxml.jackson.databind.JsonNode;
import dev.atoll.common.Names;
import dev.atoll.common.config.TextFile;
import dev.atoll.common.maps.Content;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the add-on's resource packs hold for its blocks: textures, models, names and {@code blocks.json}. */
final class Assets {
    private static final List<String> IMAGE_ENDINGS = List.of("", ".png", ".tga", ".jpg", ".jpeg", ".texture_set.json");
    private static final Pattern BLOCK_NAME = Pattern.compile("(?m)^\\s*([^=#\\s]+)=([^\\t\\n]+)");
    private static final int MAX_LANG_BYTES = 16 << 20;

    private final Findings findings;
    private final Set<String> files = new HashSet<>();
    private final Map<String, Json> textures = new HashMap<>();
    private final Set<String> geometries = new HashSet<>();
    private final Map<String, Json> looks = new HashMap<>();
    private final Map<String, String> translations = new HashMap<>();

    Assets(Findings findings) {
        this.findings = findings;
    }

    void add(Pack pack) {
        pack.files().forEach((path, file) -> {
            String name = Names.key(path).replaceFirst("^subpacks/[^/]+/", "");
            files.add(name);
            if (name.equals("textures/terrain_texture.json")) {
                findings.attempt(() -> textures.putAll(
                        Json.read(file, findings).get("texture_data").fields()));
            } else if (name.equals("blocks.json")) {
                findings.attempt(
                        () -> Json.read(file, findings).fields().forEach((id, look) -> looks.put(Names.key(id), look)));
            } else if (name.matches("models/blocks?/.*\\.json")) {
                findings.attempt(() -> addModels(file));
            } else if (name.matches("models/.*\\.json")) {
                findings.tolerate(() -> addModels(file));
            } else if (name.equals("texts/en_us.lang")) {
                findings.tolerate(() -> BLOCK_NAME
                        .matcher(TextFile.decode(file.name(), file.read(MAX_LANG_BYTES)))
                        .results()
                        .forEach(line ->
                                translations.put(line.group(1), line.group(2).strip())));
            }
        });
    }

    /** Returns the texture's name. */
    String texture(Json reference) {
        String name = reference.text();
        Json entry = textures.get(name);
        if (entry == null) {
            findings.warn(reference.file() + ": the texture " + name
                    + " is not in the pack's terrain_texture.json; it may be one of the game's own");
        } else {
            images(entry.node())
                    .filter(image -> IMAGE_ENDINGS.stream().noneMatch(end -> files.contains(Names.key(image) + end)))
                    .forEach(image -> findings.warn(entry.file() + ": the image " + image + " of the texture " + name
                            + " is not in the pack; it may be one of the game's own"));
        }
        return name;
    }

    /** Returns the geometry's name. */
    String geometry(Json reference) {
        String name = reference.text();
        if (!name.startsWith("minecraft:") && !geometries.contains(Names.key(name))) {
            findings.warn(reference.file() + ": the geometry " + name
                    + " is not in the pack; it may be one of the game's own");
        }
        return name;
    }

    /** The block's entry in {@code blocks.json}. */
    Optional<Json> look(String identifier) {
        return Optional.ofNullable(looks.get(identifier)).filter(Json::isObject);
    }

    Optional<String> translate(String key) {
        return Optional.ofNullable(translations.get(key));
    }

    private void addModels(Content file) {
        Json.read(file, findings).fields().forEach((key, value) -> {
            if (key.equals("minecraft:geometry")) {
                value.items()
                        .forEach(model -> geometries.add(Names.key(
                                model.get("description").get("identifier").text(""))));
            } else {
                // Before 1.12 each model was a key, with its parent after a colon.
                geometries.add(Names.key(key.replaceFirst(":.*", "")));
            }
        });
    }

    /** A texture is a path, or a list or object with paths somewhere inside. */
    private static Stream<String> images(JsonNode node) {
        if (node.isTextual()) {
            return Stream.of(node.textValue());
        }
        Stream<JsonNode> inner = node.isArray()
                ? IntStream.range(0, node.size()).mapToObj(node::get)
                : Stream.of("textures", "variations", "path").filter(node::has).map(node::get);
        return inner.flatMap(Assets::images);
    }
}

package dev.atoll.coordinator.addons;

import dev.atoll.common.Names;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A block's geometry and materials, as a client is told of them. */
final class Looks {
    static final String GEOMETRY = "minecraft:geometry";
    static final String MATERIALS = "minecraft:material_instances";

    private static final String ANY_FACE = "*";
    private static final List<String> WALLS = List.of("north", "south", "east", "west");
    private static final Set<String> RENDER_METHODS = Set.of("opaque", "alpha_test", "blend", "double_sided");

    /** The nearest that every supported client knows. */
    private static final Map<String, String> NEWER_RENDER_METHODS = Map.of(
            "alpha_test_single_sided", "alpha_test",
            "alpha_test_to_opaque", "alpha_test",
            "alpha_test_single_sided_to_opaque", "alpha_test",
            "blend_to_opaque", "blend");

    private final Assets assets;

    Looks(Assets assets) {
        this.assets = assets;
    }

    static Nbt fullBlock() {
        return new Nbt().text("identifier", "minecraft:geometry.full_block");
    }

    /** @param parts {@code minecraft:part_visibility}, which bone_visibility replaced */
    Nbt geometry(Json json, Json parts) {
        Nbt geometry = new Nbt();
        Map<String, Json> bones = new TreeMap<>(parts.get("conditions", "rules").fields());
        if (json.isObject()) {
            json.only("identifier", "bone_visibility", "culling", "culling_layer");
            bones.putAll(json.get("bone_visibility").fields());
            Stream.of("culling", "culling_layer")
                    .filter(key -> json.get(key).present())
                    .forEach(key -> geometry.text(key, json.get(key).text()));
        }
        if (!bones.isEmpty()) {
            Nbt visibility = new Nbt();
            bones.forEach((bone, shown) -> visibility.text(bone, condition(shown)));
            geometry.put("bone_visibility", visibility);
        }
        return geometry.text("identifier", assets.geometry(json.isObject() ? json.get("identifier") : json));
    }

    /** Molang, which a file may also give as a bare boolean or number. */
    static String condition(Json json) {
        if (json.node().isBoolean() || json.node().isNumber()) {
            return json.node().asDouble() != 0 ? "1.000000" : "0.000000";
        }
        return States.withoutUnsupported(json.text());
    }

    Nbt materials(Json json) {
        Map<String, Json> instances = json.fields();
        Map<String, Nbt> materials = new TreeMap<>();
        instances.forEach((face, instance) -> materials.put(face, material(resolve(instance, instances))));
        return instances(materials);
    }

    /** The materials that the block's entry in the resource pack's {@code blocks.json} stands for. */
    Optional<Nbt> materialsFromPack(String identifier) {
        return assets.look(identifier)
                // Only the client knows the game's old shapes, and it reads the file itself.
                .filter(look -> !look.get("blockshape").present())
                .map(look -> look.get("textures"))
                .filter(Json::present)
                .map(textures -> {
                    Map<String, Json> faces = textures.isObject() ? textures.fields() : Map.of(ANY_FACE, textures);
                    Map<String, Nbt> materials = new TreeMap<>();
                    faces.forEach((face, texture) -> {
                        Nbt material = material(assets.texture(texture), "opaque", true, true);
                        if (face.equals("side")) {
                            WALLS.forEach(wall -> materials.putIfAbsent(wall, material));
                        } else {
                            materials.put(face, material);
                        }
                    });
                    return instances(materials);
                });
    }

    private static Json resolve(Json instance, Map<String, Json> instances) {
        Json found = instance;
        for (int hops = 0; !found.isObject(); hops++) {
            Json next = instances.get(found.text());
            if (next == null || hops > instances.size()) {
                throw instance.error("'" + found.text() + "' leads to no material instance");
            }
            found = next;
        }
        return found;
    }

    private Nbt material(Json json) {
        json.only("texture", "render_method", "ambient_occlusion", "face_dimming", "tint_method");
        Json method = json.get("render_method");
        String given = Names.key(method.text("opaque"));
        String used = RENDER_METHODS.contains(given) ? given : NEWER_RENDER_METHODS.getOrDefault(given, "opaque");
        if (!used.equals(given)) {
            method.warn("not every client knows " + given + "; " + used + " is used");
        }
        Json occlusion = json.get("ambient_occlusion");
        Nbt material = material(
                json.get("texture").present() ? assets.texture(json.get("texture")) : "",
                used,
                occlusion.node().isNumber() ? occlusion.number(1) > 0 : occlusion.flag(true),
                json.get("face_dimming").flag(true));
        Json tint = json.get("tint_method");
        return tint.present() ? material.text("tint_method", tint.text()) : material;
    }

    private static Nbt material(String texture, String method, boolean occlusion, boolean dimming) {
        Nbt material = new Nbt()
                .text("render_method", method)
                .flag("ambient_occlusion", occlusion)
                .flag("face_dimming", dimming);
        return texture.isEmpty() ? material : material.text("texture", texture);
    }

    private static Nbt instances(Map<String, Nbt> byFace) {
        Nbt materials = new Nbt();
        // Older clients insist on a default, even if every face has a material of its own.
        byFace.values().stream().findFirst().ifPresent(first -> materials.put(ANY_FACE, first));
        byFace.forEach(materials::put);
        return new Nbt().put("mappings", new Nbt()).put("materials", materials);
    }
}

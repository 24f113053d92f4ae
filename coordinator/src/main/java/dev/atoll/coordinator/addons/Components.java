package dev.atoll.coordinator.addons;

import dev.atoll.v1.BlockBehaviour;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/** One set of components, the block's own or a permutation's: what a client is told, and what the server does. */
final class Components {
    private static final float DEFAULT_FRICTION = 0.4f;
    private static final float MAX_FRICTION = 0.9f;
    private static final int MAX_LIGHT = 15;
    private static final int[] FRICTION_INVERTED_BEFORE = {1, 19, 20};
    private static final String PARTS = "minecraft:part_visibility";

    /** The state of a block while components are applied to it. */
    static final class Physique {
        private final BlockBehaviour.Builder behaviour =
                BlockBehaviour.newBuilder().setFriction(DEFAULT_FRICTION).setLightDampening(MAX_LIGHT);
        private final Set<String> tags = new TreeSet<>();
        private Box collision = new Box();
        private Optional<Transformation> transformation = Optional.empty();

        BlockBehaviour build() {
            collision.inWorld(transformation).ifPresent(behaviour::setCollision);
            return behaviour.addAllTags(tags).build();
        }
    }

    private final Nbt nbt = new Nbt();
    private final Set<String> tags = new TreeSet<>();
    private final List<Consumer<Physique>> effects = new ArrayList<>();
    private final Json all;
    private final Looks looks;
    private final int[] format;
    private String displayName = "";

    /** @param handled names that the caller reads itself */
    Components(Json json, int[] format, Looks looks, String... handled) {
        this.all = json;
        this.format = format.clone();
        this.looks = looks;
        json.fields().forEach((name, component) -> {
            if (!List.of(handled).contains(name)) {
                json.findings().attempt(() -> read(name, component));
            }
        });
    }

    Nbt nbt() {
        return nbt;
    }

    Set<String> tags() {
        return tags;
    }

    /** Empty if it has none. */
    String displayName() {
        return displayName;
    }

    boolean affectsServer() {
        return !effects.isEmpty() || !tags.isEmpty();
    }

    void applyTo(Physique physique) {
        effects.forEach(effect -> effect.accept(physique));
        physique.tags.addAll(tags);
    }

    /** Each case has a component's name, and then those that it had in older format versions. */
    private void read(String name, Json json) {
        switch (name.replaceFirst("^minecraft:", "")) {
            case "geometry" -> nbt.put(Looks.GEOMETRY, looks.geometry(json, all.get(PARTS)));
            case "unit_cube" -> {
                if (!all.get(Looks.GEOMETRY).present()) {
                    nbt.put(Looks.GEOMETRY, Looks.fullBlock());
                }
            }
            case "part_visibility" -> {
                if (!all.get(Looks.GEOMETRY).present()) {
                    json.warn("has no geometry beside it, and is ignored");
                }
            }
            case "material_instances" -> nbt.put(Looks.MATERIALS, looks.materials(json));
            case "collision_box", "block_collision", "entity_collision" -> collision(new Box(json));
            case "selection_box", "aim_collision", "pick_collision" ->
                nbt.put("minecraft:selection_box", new Box(json).nbt());
            case "transformation", "rotation" -> transformation(new Transformation(json));
            case "destructible_by_mining", "destroy_time" -> mining(endurance(json, "seconds_to_destroy"));
            case "destructible_by_explosion", "explosion_resistance" ->
                resistance(endurance(json, "explosion_resistance"));
            case "friction" -> friction(json.orInner("friction"));
            case "light_emission" -> emission(json.orInner("emission").number(0, 0, MAX_LIGHT));
            case "block_light_emission" -> emission(json.orInner("emission").number(0, 0, 1) * MAX_LIGHT);
            case "light_dampening", "block_light_filter", "block_light_absorption" ->
                dampening(Math.round(json.orInner("lightLevel").number(MAX_LIGHT, 0, MAX_LIGHT)));
            case "display_name" -> {
                displayName = json.orInner("name").text();
                nbt.put("minecraft:display_name", new Nbt().text("value", displayName));
            }
            case "crafting_table" -> craftingTable(json);
            case "tags" -> json.items().forEach(tag -> tags.add(tag.text()));
            default -> other(name, json);
        }
    }

    private void other(String name, Json json) {
        if (name.startsWith("tag:")) {
            tags.add(name.substring("tag:".length()));
        } else {
            json.findings()
                    .warn(json.file() + ": the server will not act on the component " + name
                            + (name.equals("minecraft:loot") ? "; the block drops itself" : ""));
        }
    }

    /** Negative for what cannot be destroyed. */
    private static float endurance(Json json, String key) {
        if (json.node().isBoolean()) {
            return json.flag(true) ? 0 : -1;
        }
        float value = json.orInner(key).number(0);
        return value < 0 ? -1 : value;
    }

    private void collision(Box box) {
        nbt.put("minecraft:collision_box", box.nbt());
        effects.add(physique -> physique.collision = box);
    }

    private void transformation(Transformation transformation) {
        nbt.put("minecraft:transformation", transformation.nbt());
        effects.add(physique -> physique.transformation = Optional.of(transformation));
    }

    private void mining(float seconds) {
        nbt.put("minecraft:destructible_by_mining", new Nbt().number("value", seconds));
        effects.add(physique -> physique.behaviour.setSecondsToDestroy(seconds));
    }

    private void resistance(float resistance) {
        nbt.put(
                "minecraft:destructible_by_explosion",
                new Nbt().integer("explosion_resistance", Math.round(resistance)));
        effects.add(physique -> physique.behaviour.setExplosionResistance(resistance));
    }

    private void friction(Json json) {
        // It used to be how slippery the block is.
        float friction = Arrays.compare(format, FRICTION_INVERTED_BEFORE) < 0
                ? Math.round((1 - json.number(1 - DEFAULT_FRICTION, 0.1f, 1)) * 1000) / 1000f
                : json.number(DEFAULT_FRICTION, 0, MAX_FRICTION);
        nbt.put("minecraft:friction", new Nbt().number("value", friction));
        effects.add(physique -> physique.behaviour.setFriction(friction));
    }

    private void emission(float level) {
        nbt.put("minecraft:light_emission", new Nbt().small("emission", Math.round(level)));
        effects.add(physique -> physique.behaviour.setLightEmission(Math.round(level)));
    }

    private void dampening(int level) {
        nbt.put("minecraft:light_dampening", new Nbt().small("lightLevel", level));
        effects.add(physique -> physique.behaviour.setLightDampening(level));
    }

    private void craftingTable(Json json) {
        json.only("table_name", "custom_description", "crafting_tags", "grid_size");
        List<String> recipes =
                json.get("crafting_tags").items().stream().map(Json::text).toList();
        nbt.put(
                "minecraft:crafting_table",
                new Nbt()
                        .text(
                                "table_name",
                                json.get("table_name", "custom_description").text(""))
                        .texts("crafting_tags", recipes)
                        .integer("grid_size", 3));
        effects.add(physique -> physique.behaviour.setCraftingTable(true));
    }
}

package dev.atoll.coordinator.addons;

import static java.util.Objects.requireNonNull;

import com.google.protobuf.ByteString;
import dev.atoll.common.Names;
import dev.atoll.common.Refusal;
import dev.atoll.common.nbt.NbtWriter;
import dev.atoll.common.registry.StateSpace;
import dev.atoll.v1.BlockBehaviour;
import dev.atoll.v1.BlockDefinition;
import dev.atoll.v1.BlockState;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns one {@code minecraft:block} into its definition, without an id. */
final class BlockReader {
    private static final Pattern IDENTIFIER = Pattern.compile("[a-z0-9_.-]+:[a-z0-9_./-]+");
    private static final Pattern ENGINE_IDENTIFIER = Pattern.compile("[a-z_]\\w*:[a-z._]\\w*");
    private static final Set<String> RESERVED = Set.of("minecraft", "minecon");
    private static final Set<String> CATEGORIES = Set.of("construction", "nature", "equipment", "items", "none");
    private static final String OLD_CATEGORY = "minecraft:creative_category";
    private static final int[] NEWEST_FORMAT = {Integer.MAX_VALUE, 0, 0};

    /** The one version that has both block_state and the older block_property. */
    private static final int MOLANG_VERSION = 9;

    private record Permutation(Molang.Expression condition, Components components) {}

    private final Json block;
    private final Json description;
    private final int[] format;
    private final Assets assets;
    private final Looks looks;
    private final BlockDefinition.Builder definition = BlockDefinition.newBuilder();
    private final Nbt nbt = new Nbt().integer("molangVersion", MOLANG_VERSION);

    private BlockReader(Json file, Assets assets) {
        this.assets = assets;
        looks = new Looks(assets);
        file.only("format_version", "minecraft:block", "$schema", "use_beta_features");
        block = file.get("minecraft:block").rooted("").only("description", "components", "permutations");
        description = block.get("description")
                .only(
                        "identifier",
                        "states",
                        "properties",
                        "traits",
                        "menu_category",
                        "category",
                        "register_to_creative_menu",
                        "is_experimental");
        format = file.get("format_version").present()
                ? file.get("format_version").version()
                : NEWEST_FORMAT;
    }

    static BlockDefinition read(Json file, Assets assets) {
        return new BlockReader(file, assets).read();
    }

    private BlockDefinition read() {
        String identifier = identifier(description.get("identifier"));
        States states = new States(description);
        StateSpace space = states.space();
        Components base = new Components(block.get("components"), format, looks, OLD_CATEGORY);
        completeLooks(identifier, base.nbt());
        describe(nbt, base);
        states.describe(nbt);
        menu();
        behaviours(space, base, permutations(space));
        String key = base.displayName().isEmpty() ? "tile." + identifier + ".name" : base.displayName();
        try {
            definition.setClientNbt(ByteString.copyFrom(NbtWriter.write(nbt.build(), ByteOrder.LITTLE_ENDIAN)));
        } catch (Refusal refusal) {
            throw block.error(refusal.getMessage());
        }
        return definition
                .setIdentifier(identifier)
                .setName(assets.translate(key).orElse(base.displayName().isEmpty() ? identifier : key))
                .addAllStates(space.states())
                .setPlacementTurns(states.placementTurns())
                .build();
    }

    private static String identifier(Json json) {
        String identifier = Names.key(json.text());
        if (!IDENTIFIER.matcher(identifier).matches()) {
            throw json.error("'" + json.text() + "' is not a valid identifier; expected namespace:name");
        }
        String namespace = identifier.substring(0, identifier.indexOf(':'));
        if (RESERVED.contains(namespace)) {
            throw json.error(identifier + " is reserved: the namespace " + namespace + " is the game's own");
        }
        if (!identifier.equals(json.text())) {
            json.warn("identifiers are in lower case; " + identifier + " is used");
        }
        if (!ENGINE_IDENTIFIER.matcher(identifier).matches()) {
            json.warn("the engines cannot look " + identifier + " up by name, so /give needs its item id, and"
                    + " PowerNukkitX loses it from saved inventories; use letters, digits and '_', a letter first");
        }
        return identifier;
    }

    /** Supplies what the game would, since a client takes a server's definition as it comes. */
    private void completeLooks(String identifier, Nbt components) {
        if (!components.has(Looks.MATERIALS)) {
            looks.materialsFromPack(identifier).ifPresent(materials -> components.put(Looks.MATERIALS, materials));
        }
        boolean textured = components.has(Looks.MATERIALS)
                || block.get("permutations").node().findValue(Looks.MATERIALS) != null;
        if (textured && !components.has(Looks.GEOMETRY)) {
            components.put(Looks.GEOMETRY, Looks.fullBlock());
        }
        if (!textured
                && assets.look(identifier)
                        .filter(look -> look.get("textures").present())
                        .isEmpty()) {
            block.warn(identifier + " has no texture: neither material_instances nor an entry in blocks.json");
        }
        if (!components.has("minecraft:destructible_by_mining")) {
            components.put("minecraft:destructible_by_mining", new Nbt().number("value", 0));
        }
    }

    private static void describe(Nbt target, Components components) {
        target.put("components", components.nbt());
        if (!components.tags().isEmpty()) {
            target.texts("blockTags", components.tags());
        }
    }

    private void menu() {
        Json menu = description.get("menu_category").present()
                ? description.get("menu_category")
                : block.get("components").get(OLD_CATEGORY);
        menu.only("category", "group", "is_hidden_in_commands");
        Json given = menu.get("category").present() ? menu.get("category") : description.get("category");
        String category = Names.key(given.text("construction"));
        if (!CATEGORIES.contains(category)) {
            given.warn("there is no category " + category + "; construction is used");
            category = "construction";
        }
        if (!description.get("register_to_creative_menu").flag(true)) {
            category = "none";
        }
        definition.setInCreativeMenu(!category.equals("none"));
        nbt.put(
                "menu_category",
                new Nbt()
                        .text("category", category)
                        .text("group", menu.get("group").text(""))
                        .flag(
                                "is_hidden_in_commands",
                                menu.get("is_hidden_in_commands").flag(false)));
    }

    /** Describes them all to the client, and returns those that the server applies. */
    private List<Permutation> permutations(StateSpace space) {
        Set<String> names = space.states().stream().map(BlockState::getName).collect(Collectors.toSet());
        List<Nbt> described = new ArrayList<>();
        List<Permutation> applied = new ArrayList<>();
        for (Json json : block.get("permutations").items()) {
            Json condition = json.only("condition", "components").get("condition");
            String molang = Looks.condition(condition);
            Components components = new Components(json.get("components"), format, looks);
            Nbt permutation = new Nbt().text("condition", molang);
            describe(permutation, components);
            described.add(permutation);
            try {
                applied.add(new Permutation(Molang.compile(molang, names), components));
            } catch (Refusal refusal) {
                condition.warn("the server cannot evaluate \"" + molang + "\" (" + refusal.getMessage()
                        + "), so only clients apply this permutation");
            }
        }
        if (!described.isEmpty()) {
            nbt.compounds("permutations", described);
        }
        applied.removeIf(permutation -> !permutation.components().affectsServer());
        return applied;
    }

    private void behaviours(StateSpace space, Components base, List<Permutation> permutations) {
        Map<BlockBehaviour, Integer> distinct = new LinkedHashMap<>();
        for (int combination = 0; combination < space.size(); combination++) {
            Map<String, Object> values = molangValues(space, combination);
            Components.Physique physique = new Components.Physique();
            base.applyTo(physique);
            permutations.stream()
                    .filter(permutation -> permutation.condition().holds(values))
                    .forEach(permutation -> permutation.components().applyTo(physique));
            BlockBehaviour behaviour = physique.build();
            distinct.putIfAbsent(behaviour, distinct.size());
            definition.addBehaviourIndexes(requireNonNull(distinct.get(behaviour)));
        }
        definition.addAllBehaviours(distinct.keySet());
        if (distinct.keySet().stream()
                        .map(BlockBehaviour::getLightEmission)
                        .distinct()
                        .count()
                > 1) {
            block.warn("minecraft:light_emission depends on the state. Players see that, but Nukkit-MOT's own light"
                    + " map, which mobs and crops go by, uses the default state's");
        }
    }

    private static Map<String, Object> molangValues(StateSpace space, int combination) {
        Map<String, String> texts = space.values(combination);
        Map<String, Object> values = new HashMap<>();
        for (BlockState state : space.states()) {
            String text = requireNonNull(texts.get(state.getName()));
            values.put(
                    state.getName(),
                    switch (state.getType()) {
                        case BLOCK_STATE_TYPE_BOOLEAN -> Boolean.parseBoolean(text) ? 1.0 : 0.0;
                        case BLOCK_STATE_TYPE_INTEGER -> Double.valueOf(text);
                        default -> text;
                    });
        }
        return values;
    }
}

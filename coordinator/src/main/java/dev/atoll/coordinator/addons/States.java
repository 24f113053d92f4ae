package dev.atoll.coordinator.addons;

import com.fasterxml.jackson.databind.JsonNode;
import dev.atoll.common.nbt.Tag;
import dev.atoll.common.registry.StateSpace;
import dev.atoll.v1.BlockState;
import dev.atoll.v1.BlockStateType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A block's states: those that its traits add, then its own. */
final class States {
    private static final String CARDINAL = "cardinal_direction";
    private static final String DIRECTION = "minecraft:placement_direction";
    private static final String POSITION = "minecraft:placement_position";
    private static final List<String> SIDES = List.of("down", "up", "north", "south", "west", "east");

    /** A state of the game's own. */
    private record TraitState(String trait, String name, List<String> values) {}

    /** In the order in which a client adds them. */
    private static final List<TraitState> TRAIT_STATES = List.of(
            new TraitState(POSITION, "block_face", SIDES),
            new TraitState(POSITION, "vertical_half", List.of("bottom", "top")),
            new TraitState(DIRECTION, CARDINAL, List.of("south", "west", "north", "east")),
            new TraitState(DIRECTION, "facing_direction", SIDES));

    /** The default, as Molang, of each state of the traits that Atoll does not support. */
    private static final Map<String, String> UNSUPPORTED =
            Map.of("corner", "'none'", "connection_(north|south|west|east)|multi_block_part|sixteen_way_rotation", "0");

    private final Set<String> enabled = new HashSet<>();
    private final Map<String, BlockState> own = new TreeMap<>();
    private int turns;

    States(Json description) {
        description.get("traits").fields().forEach(this::readTrait);
        // "properties" is what "states" was called before 1.20.20.
        for (String key : List.of("properties", "states")) {
            description.get(key).fields().forEach((name, values) -> own.put(name, readState(name, values)));
        }
        StateSpace space = space();
        if (space.bits() > StateSpace.MAX_BITS) {
            throw description.error("too many states: "
                    + space.states().stream()
                            .map(state -> state.getName() + " (" + state.getValuesCount() + " values)")
                            .collect(Collectors.joining(", "))
                    + " need " + space.bits() + " bits, and the engine stores " + StateSpace.MAX_BITS);
        }
    }

    StateSpace space() {
        Stream<BlockState> fromTraits = TRAIT_STATES.stream()
                .filter(state -> enabled.contains(state.name()))
                .map(state ->
                        state("minecraft:" + state.name(), BlockStateType.BLOCK_STATE_TYPE_STRING, state.values()));
        return new StateSpace(Stream.concat(fromTraits, own.values().stream()).toList());
    }

    int placementTurns() {
        return turns;
    }

    /** Adds what tells a client of the states. */
    void describe(Nbt definition) {
        if (!own.isEmpty()) {
            definition.compounds(
                    "properties", own.values().stream().map(States::property).toList());
        }
        List<Nbt> traits = new ArrayList<>();
        for (String trait : List.of(POSITION, DIRECTION)) {
            List<TraitState> states = TRAIT_STATES.stream()
                    .filter(state -> state.trait().equals(trait))
                    .toList();
            Nbt flags = new Nbt();
            states.forEach(state -> flags.flag(state.name(), enabled.contains(state.name())));
            Nbt described = new Nbt().text("name", trait).put("enabled_states", flags);
            if (states.stream().anyMatch(state -> enabled.contains(state.name()))) {
                traits.add(trait.equals(DIRECTION) ? described.number("y_rotation_offset", turns * 90f) : described);
            }
        }
        if (!traits.isEmpty()) {
            definition.compounds("traits", traits);
        }
    }

    /** Molang with each state of an unsupported trait replaced by its default, since clients are not told of it. */
    static String withoutUnsupported(String molang) {
        String text = molang;
        for (Map.Entry<String, String> state : UNSUPPORTED.entrySet()) {
            text = text.replaceAll(
                    "(?i)\\b(q|query)\\.block_(state|property)\\s*\\(\\s*'minecraft:(" + state.getKey() + ")'\\s*\\)",
                    state.getValue());
        }
        return text;
    }

    private void readTrait(String trait, Json json) {
        if (!trait.equals(DIRECTION) && !trait.equals(POSITION)) {
            json.warn("the server will not act on this trait; its states keep their defaults");
            return;
        }
        json.only("enabled_states", "y_rotation_offset");
        for (Json state : json.get("enabled_states").items()) {
            String name = state.text().replaceFirst("^minecraft:", "");
            if (name.equals("corner_and_cardinal_direction")) {
                state.warn("the server will not act on minecraft:corner, which stays 'none'");
                enabled.add(CARDINAL);
            } else if (TRAIT_STATES.stream()
                    .anyMatch(
                            known -> known.trait().equals(trait) && known.name().equals(name))) {
                enabled.add(name);
            } else {
                state.warn("the server will not act on " + state.text() + ", which keeps its default");
            }
        }
        if (trait.equals(DIRECTION)) {
            Json offset = json.get("y_rotation_offset");
            turns = Transformation.quarterTurns(offset.number(0), offset);
        }
    }

    private static BlockState readState(String name, Json json) {
        if (name.startsWith("minecraft:")) {
            throw json.error("the namespace minecraft is reserved; the game's own states come from traits");
        }
        if (!name.matches("[^\\s';=]+")) {
            throw json.error("'" + name + "' is not a valid name for a state");
        }
        Json values = json.isObject() && json.get("values").present() ? json.get("values") : json;
        if (values.isObject()) {
            return range(name, values);
        }
        List<Json> items = values.items();
        if (items.isEmpty()) {
            throw json.error("a state needs at least one value");
        }
        JsonNode first = items.get(0).node();
        if (first.isBoolean()) {
            return listed(name, BlockStateType.BLOCK_STATE_TYPE_BOOLEAN, items, item -> "" + item.flag(false));
        }
        return first.isNumber()
                ? listed(name, BlockStateType.BLOCK_STATE_TYPE_INTEGER, items, item -> "" + item.integer())
                : listed(name, BlockStateType.BLOCK_STATE_TYPE_STRING, items, Json::text);
    }

    private static BlockState range(String name, Json range) {
        int min = range.only("min", "max").get("min").integer();
        int max = range.get("max").integer();
        long count = (long) max - min + 1;
        if (count < 1) {
            throw range.error("max is below min");
        }
        if (count > 1 << StateSpace.MAX_BITS) {
            throw range.error(
                    "too many states: " + count + " values, and the engine stores " + (1 << StateSpace.MAX_BITS));
        }
        return state(
                name,
                BlockStateType.BLOCK_STATE_TYPE_INTEGER,
                IntStream.rangeClosed(min, max).mapToObj(Integer::toString).toList());
    }

    private static BlockState listed(String name, BlockStateType type, List<Json> items, Function<Json, String> text) {
        Set<String> values = new LinkedHashSet<>();
        for (Json item : items) {
            if (!values.add(text.apply(item))) {
                item.warn(item.node() + " is listed twice, and counts once");
            }
        }
        return state(name, type, values);
    }

    private static BlockState state(String name, BlockStateType type, Collection<String> values) {
        return BlockState.newBuilder()
                .setName(name)
                .setType(type)
                .addAllValues(values)
                .build();
    }

    private static Nbt property(BlockState state) {
        List<Tag> values = state.getValuesList().stream()
                .<Tag>map(value -> switch (state.getType()) {
                    case BLOCK_STATE_TYPE_BOOLEAN -> new Tag.ByteTag((byte) (Boolean.parseBoolean(value) ? 1 : 0));
                    case BLOCK_STATE_TYPE_INTEGER -> new Tag.IntTag(Integer.parseInt(value));
                    default -> new Tag.StringTag(value);
                })
                .toList();
        return new Nbt()
                .text("name", state.getName())
                .list("enum", values.get(0).type(), values);
    }
}

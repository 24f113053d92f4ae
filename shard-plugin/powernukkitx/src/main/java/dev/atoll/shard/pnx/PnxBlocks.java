package dev.atoll.shard.pnx;

import cn.nukkit.blockstate.BlockState;
import com.google.common.io.Resources;
import dev.atoll.common.maps.Structure;
import dev.atoll.shard.engine.WorldEngine.EngineBlock;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds a structure's blocks among those of game version 1.20.40, which is the one that PowerNukkitX knows. */
final class PnxBlocks {
    private static final String VANILLA = "minecraft:";
    private static final String CARDINAL = "minecraft:cardinal_direction=";
    /** Ways in which game versions have spelled one state. A block takes the first that it has. */
    private static final List<List<String>> SPELLINGS = List.of(
            List.of(CARDINAL + "south", "direction=0", "facing_direction=3", "minecraft:facing_direction=south"),
            List.of(CARDINAL + "west", "direction=1", "facing_direction=4", "minecraft:facing_direction=west"),
            List.of(CARDINAL + "north", "direction=2", "facing_direction=2", "minecraft:facing_direction=north"),
            List.of(CARDINAL + "east", "direction=3", "facing_direction=5", "minecraft:facing_direction=east"),
            List.of("facing_direction=0", "minecraft:facing_direction=down"),
            List.of("facing_direction=1", "minecraft:facing_direction=up"),
            List.of("minecraft:vertical_half=bottom", "top_slot_bit=0"),
            List.of("minecraft:vertical_half=top", "top_slot_bit=1"));

    private record Rename(Pattern newer, String older) {}

    private final List<Rename> renames = renames();

    Optional<EngineBlock> resolve(Structure.BlockState block) {
        List<String> states = new ArrayList<>();
        block.plainStates().forEach((name, value) -> states.add(name + "=" + value));
        String name = block.name().contains(":") ? block.name() : VANILLA + block.name();
        String whole = Stream.concat(Stream.of(name), states.stream()).collect(Collectors.joining(";"));
        return attempt(() -> BlockState.of(whole))
                .map(state -> numbered(state, List.of()))
                .or(() -> attempt(() -> BlockState.of(olderId(name))).map(base -> withStates(base, states)));
    }

    private String olderId(String name) {
        return renames.stream()
                .filter(rename -> rename.newer().matcher(name).matches())
                .findFirst()
                .map(rename -> rename.newer().matcher(name).replaceFirst(rename.older()))
                .orElse(name);
    }

    private static EngineBlock withStates(BlockState base, List<String> states) {
        BlockState block = base;
        List<String> lost = new ArrayList<>();
        for (String state : states) {
            BlockState before = block;
            Optional<BlockState> after = Stream.concat(
                            Stream.of(state),
                            SPELLINGS.stream()
                                    .filter(same -> same.contains(state))
                                    .flatMap(List::stream))
                    .map(spelling -> spelling.split("=", 2))
                    .flatMap(pair -> attempt(() -> before.withProperty(pair[0], pair[1])).stream())
                    .findFirst();
            if (after.isEmpty()) {
                lost.add(state.substring(0, state.indexOf('=')));
            }
            block = after.orElse(before);
        }
        return numbered(block, lost);
    }

    private static EngineBlock numbered(BlockState state, List<String> lost) {
        return new EngineBlock(state.getBlockId(), state.getDataStorage().intValue(), lost);
    }

    /** The engine says that it lacks a block, a state or a value by exceptions that have no common type. */
    private static Optional<BlockState> attempt(Supplier<BlockState> lookup) {
        try {
            return Optional.of(lookup.get());
        } catch (RuntimeException lacking) {
            return Optional.empty();
        }
    }

    private static List<Rename> renames() {
        try {
            return Resources.readLines(
                            Resources.getResource(PnxBlocks.class, "renamed-blocks.txt"), StandardCharsets.UTF_8)
                    .stream()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(line -> line.split(" +", 2))
                    .map(pair -> new Rename(Pattern.compile(VANILLA + pair[0]), VANILLA + pair[1]))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

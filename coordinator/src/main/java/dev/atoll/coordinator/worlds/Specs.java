package dev.atoll.coordinator.worlds;

import dev.atoll.common.Refusal;
import dev.atoll.v1.Generator;
import dev.atoll.v1.GeneratorType;
import dev.atoll.v1.PlacementPolicy;
import dev.atoll.v1.Position;
import dev.atoll.v1.WorldSpec;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What makes a {@link WorldSpec} wrong on any shard. Game rules differ by engine, so a shard checks their names. */
public final class Specs {
    private static final int MAX_SPAWNS = 256;
    private static final int MAX_COORDINATE = 1_000_000;
    private static final String LAYER = "([0-9]{1,3}x)?[0-9]{1,3}(:[0-9]{1,2})?";
    private static final Pattern PRESET = Pattern.compile("[0-9];" + LAYER + "(," + LAYER + "){0,254}(;[0-9]{1,3})?;?");

    private Specs() {}

    public static WorldSpec require(WorldSpec spec) {
        Generator generator = spec.getGenerator();
        if (!spec.getTemplate().isEmpty() && !generator.equals(Generator.getDefaultInstance())) {
            throw Refusal.badInput("a world has either a template or a generator with its preset and seed, not both");
        }
        if (generator.getType() == GeneratorType.UNRECOGNIZED || spec.getPolicy() == PlacementPolicy.UNRECOGNIZED) {
            throw Refusal.badInput("this coordinator does not know that generator or policy; is Atoll up to date?");
        }
        if (!generator.getPreset().isEmpty()) {
            if (generator.getType() != GeneratorType.GENERATOR_TYPE_FLAT) {
                throw Refusal.badInput("only the flat generator takes a preset");
            }
            preset(generator.getPreset());
        }
        if (spec.getSpawnsCount() > MAX_SPAWNS) {
            throw Refusal.badInput("a world has at most " + MAX_SPAWNS + " spawn points");
        }
        for (Position spawn : spec.getSpawnsList()) {
            if (!Stream.of(spawn.getX(), spawn.getY(), spawn.getZ()).allMatch(at -> Math.abs(at) <= MAX_COORDINATE)) {
                throw Refusal.badInput("a spawn point is at most " + MAX_COORDINATE + " blocks from the origin");
            }
        }
        return spec;
    }

    /** The engines skip a layer that they cannot read, and fail on every chunk over a biome that they cannot. */
    public static String preset(String preset) {
        if (!PRESET.matcher(preset).matches()) {
            throw Refusal.badInput("'" + preset + "' is not a flat preset: expected VERSION;LAYERS;BIOME; with layers"
                    + " of numeric block ids from the bottom up, as in 2;7,2x3,2;1;");
        }
        return preset;
    }
}

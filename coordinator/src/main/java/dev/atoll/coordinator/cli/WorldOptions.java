package dev.atoll.coordinator.cli;

import dev.atoll.common.Names;
import dev.atoll.common.Refusal;
import dev.atoll.common.Words;
import dev.atoll.v1.CreateWorldRequest;
import dev.atoll.v1.GeneratorType;
import dev.atoll.v1.PlacementPolicy;
import dev.atoll.v1.Position;
import dev.atoll.v1.WorldSpec;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what a world is made from, and where it may go. */
final class WorldOptions {
    @Option(names = "--template", paramLabel = "NAME[@VERSION]", description = "By default its newest version.")
    private String template = "";

    @Option(names = "--generator", paramLabel = "TYPE", description = "void, flat, normal, nether or the_end.")
    private String generator = "";

    @Option(names = "--preset", paramLabel = "LAYERS", description = "For flat, as in '2;7,2x3,2;1;'.")
    private String preset = "";

    @Option(names = "--seed", paramLabel = "NUMBER", description = "Random if not given.")
    private @Nullable Long seed;

    @Option(names = "--rule", paramLabel = "RULE=VALUE", description = "A game rule. May be repeated.")
    private Map<String, String> rules = new LinkedHashMap<>();

    @Option(names = "--spawn", paramLabel = "X,Y,Z", description = "Where players land. May be repeated.")
    private List<String> spawns = new ArrayList<>();

    @Option(names = "--lasting", description = "Keep the world when its shard restarts.")
    private boolean lasting;

    @Option(names = "--shard", paramLabel = "SHARD", description = "Use this shard.")
    private String shard = "";

    @Option(names = "--label", paramLabel = "KEY=VALUE", description = "Only a shard with this label. May be repeated.")
    private Map<String, String> labels = new LinkedHashMap<>();

    @Option(names = "--policy", paramLabel = "POLICY", description = "spread (the default) or pack.")
    private String policy = "spread";

    CreateWorldRequest.Builder request() {
        WorldSpec.Builder spec = WorldSpec.newBuilder()
                .setTemplate(template)
                .setLasting(lasting)
                .putAllShardLabels(labels)
                .setPolicy(choice("--policy", policy, PlacementPolicy.class));
        rules.forEach((rule, value) -> spec.putGameRules(Names.key(rule), Names.key(value)));
        spawns.forEach(spawn -> spec.addSpawns(position(spawn)));
        if (!generator.isEmpty()) {
            spec.getGeneratorBuilder().setType(choice("--generator", generator, GeneratorType.class));
        }
        if (!preset.isEmpty()) {
            spec.getGeneratorBuilder().setPreset(preset);
        }
        if (seed != null) {
            spec.getGeneratorBuilder().setSeed(seed);
        }
        return CreateWorldRequest.newBuilder().setShard(shard).setSpec(spec);
    }

    private static <E extends Enum<E>> E choice(String option, String word, Class<E> type) {
        Map<String, E> choices = Words.choices(type);
        return Optional.ofNullable(choices.get(Names.key(word)))
                .orElseThrow(() -> Refusal.badInput(
                        option + " is one of " + String.join(", ", choices.keySet()) + ", not '" + word + "'"));
    }

    private static Position position(String text) {
        String[] parts = text.split(",", -1);
        if (parts.length != 3 || !Stream.of(parts).allMatch(part -> part.matches(" *-?[0-9]+(\\.[0-9]+)? *"))) {
            throw Refusal.badInput("--spawn is three numbers, as in 8.5,65,8.5, not '" + text + "'");
        }
        return Position.newBuilder()
                .setX(Double.parseDouble(parts[0]))
                .setY(Double.parseDouble(parts[1]))
                .setZ(Double.parseDouble(parts[2]))
                .build();
    }
}

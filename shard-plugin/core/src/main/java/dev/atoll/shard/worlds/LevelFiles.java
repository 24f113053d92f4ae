package dev.atoll.shard.worlds;

import cn.nukkit.level.generator.Generator;
import com.google.protobuf.Empty;
import dev.atoll.common.Names;
import dev.atoll.common.Words;
import dev.atoll.common.maps.BlockPos;
import dev.atoll.common.maps.Content;
import dev.atoll.common.maps.LevelDat;
import dev.atoll.shard.engine.Host;
import dev.atoll.shard.engine.WorldEngine;
import dev.atoll.shard.templates.TemplateCache;
import dev.atoll.shard.templates.TemplateSupply;
import dev.atoll.v1.Blob;
import dev.atoll.v1.GeneratorType;
import dev.atoll.v1.Placement;
import dev.atoll.v1.WorldSpec;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Puts a new world's folder in place, off the game thread: a copy of its template, or a level with no chunks. */
record LevelFiles(Host host, WorldFolders folders, TemplateSupply templates) {
    /** In the middle of chunk (0, 0). */
    static final BlockPos DEFAULT_SPAWN = new BlockPos(8, 65, 8);

    private static final String DEFAULT_LAYERS = "2;7,2x3,2;1;";
    private static final Pattern COUNTED_LAYER = Pattern.compile("([0-9]+)x([0-9:]+)");

    static String generatorOf(WorldSpec spec) {
        GeneratorType type = spec.getGenerator().getType();
        return type == GeneratorType.GENERATOR_TYPE_UNSPECIFIED ? WorldEngine.VOID : Words.of(type);
    }

    CompletableFuture<Empty> generate(Placement placement) {
        var wanted = placement.getSpec().getGenerator();
        long seed = wanted.hasSeed()
                ? wanted.getSeed()
                : ThreadLocalRandom.current().nextLong();
        String generator = generatorOf(placement.getSpec());
        String preset = wanted.getType() == GeneratorType.GENERATOR_TYPE_FLAT ? spelledOut(wanted.getPreset()) : "";
        WorldEngine engine = host.engine().worlds();
        return create(placement, folder -> {
            engine.writeEmpty(folder, seed, generator, preset);
            edit(folder, level -> level.withSpawn(DEFAULT_SPAWN));
        });
    }

    /** No engine can continue the game's own terrain, or a missing plugin's, so such a map ends in the void. */
    CompletableFuture<Empty> copy(Placement placement) {
        Blob blob = placement.getTemplate().getContent().getBlob();
        List<String> generators = List.of(Generator.getGeneratorList());
        return templates.read(
                blob,
                file -> create(placement, folder -> {
                    TemplateCache.unpack(blob, file, folder);
                    edit(
                            folder,
                            level -> level.generator()
                                            .map(Names::key)
                                            .filter(generators::contains)
                                            .isPresent()
                                    ? level
                                    : level.withGenerator(WorldEngine.VOID));
                }));
    }

    private CompletableFuture<Empty> create(Placement placement, WorldFolders.Contents contents) {
        return host.disk().run("make the folder of " + placement.getWorld(), () -> folders.create(placement, contents));
    }

    private static void edit(Path folder, UnaryOperator<LevelDat> change) throws IOException {
        Path file = folder.resolve("level.dat");
        change.apply(LevelDat.read(Content.of(file))).write(file);
    }

    /** Nukkit-MOT skips a counted layer whose id has two digits, and both engines one that has a data value. */
    private static String spelledOut(String preset) {
        return COUNTED_LAYER
                .matcher(preset.isEmpty() ? DEFAULT_LAYERS : preset)
                .replaceAll(layer -> String.join(
                        ",", Collections.nCopies(Math.min(255, Integer.parseInt(layer.group(1))), layer.group(2))));
    }
}

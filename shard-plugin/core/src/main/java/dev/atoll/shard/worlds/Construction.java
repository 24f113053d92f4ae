package dev.atoll.shard.worlds;

import cn.nukkit.level.GameRules;
import cn.nukkit.level.Level;
import cn.nukkit.level.format.generic.BaseFullChunk;
import cn.nukkit.math.Vector3;
import com.google.protobuf.Empty;
import dev.atoll.common.Refusal;
import dev.atoll.common.loop.Futures;
import dev.atoll.common.maps.BlockPos;
import dev.atoll.common.maps.MapFormat;
import dev.atoll.shard.engine.Conversions;
import dev.atoll.shard.engine.Host;
import dev.atoll.shard.engine.WorldEngine;
import dev.atoll.shard.templates.Blueprint;
import dev.atoll.v1.Dimension;
import dev.atoll.v1.Placement;
import dev.atoll.v1.Position;
import dev.atoll.v1.TemplateContent;
import dev.atoll.v1.WorldSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The making of one world, from its folder to its spawn. It leaves the cleaning up after a failure to its caller. */
final class Construction {
    private static final int PLATFORM_RADIUS = 4;
    /** Stays within the spawn chunks. */
    private static final int SEARCH_RADIUS = 16;

    private static final int UNDER_NETHER_ROOF = 110;

    private final Host host;
    private final Pacer pacer;
    private final Placement placement;
    private final WorldSpec spec;
    private final WorldEngine engine;
    private final List<String> warnings = new ArrayList<>();

    Construction(Host host, Pacer pacer, Placement placement) {
        this.host = host;
        this.pacer = pacer;
        this.placement = placement;
        this.spec = placement.getSpec();
        this.engine = host.engine().worlds();
    }

    /** Starts to hold the spawn chunks of a world that is already made. */
    static CompletableFuture<Empty> holdSpawns(Pacer pacer, Level level, WorldSpec spec) {
        List<Vector3> spawns = spec.getSpawnsCount() == 0 ? List.of(level.getSpawnLocation()) : spawnsOf(spec);
        return pacer.inSlices(new SpawnChunks(level, spawns)::slice);
    }

    /** {@code claim} runs once the folder is in place, before the engine loads it. */
    CompletableFuture<Level> run(LevelFiles files, Runnable claim) {
        // Tried on the defaults first, so that a bad rule costs no folder.
        warnings.addAll(Rules.apply(spec, GameRules.getDefault()));
        TemplateContent template = placement.getTemplate().getContent();
        if (!placement.hasTemplate()) {
            return load(files.generate(placement), claim, this::settleGenerated);
        }
        if (!template.getFormat().equals(MapFormat.STRUCTURE.id())) {
            return load(files.copy(placement), claim, this::settleCopied);
        }
        return files.templates()
                .blueprint(template.getBlob())
                .thenCompose(blueprint -> load(files.generate(placement), claim, level -> paste(level, blueprint)));
    }

    List<String> warnings() {
        return warnings;
    }

    private CompletableFuture<Level> load(
            CompletableFuture<Empty> folder, Runnable claim, Function<Level, CompletableFuture<?>> furnish) {
        return folder.thenCompose(made -> pacer.heavy(() -> {
                    claim.run();
                    if (!host.server().loadLevel(placement.getWorld())) {
                        throw Refusal.failed("its engine could not load the world; see its log");
                    }
                }))
                .thenCompose(loaded -> {
                    Level level = host.server().getLevelByName(placement.getWorld());
                    // Otherwise a chunk that unloads loses its blocks.
                    level.setAutoSave(true);
                    Rules.apply(spec, level.getGameRules());
                    for (Position spawn : spec.getSpawnsList()) {
                        if (spawn.getY() <= engine.minY(level) || spawn.getY() > engine.maxY(level) + 1) {
                            throw Refusal.badInput("a spawn point at the height " + spawn.getY() + " is outside the"
                                    + " world, whose blocks go from " + engine.minY(level) + " to "
                                    + engine.maxY(level));
                        }
                    }
                    spawnsOf(spec).stream().findFirst().ifPresent(level::setSpawnLocation);
                    return furnish.apply(level).thenApply(done -> level);
                });
    }

    private CompletableFuture<?> settleGenerated(Level level) {
        if (LevelFiles.generatorOf(spec).equals(WorldEngine.VOID)) {
            if (spec.getSpawnsCount() == 0) {
                spawnOnPlatform(level, level.getSpawnLocation());
            }
            return pacer.forEach(spawnsOf(spec), spawn -> Ground.platform(level, spawn, 1))
                    .thenCompose(built -> holdSpawns(pacer, level, spec));
        }
        return holdSpawns(pacer, level, spec).thenCompose(held -> spawnOnSurface(level));
    }

    /** A map's own spawn is kept if there is anything at all to land on below it. */
    private CompletableFuture<?> settleCopied(Level level) {
        return holdSpawns(pacer, level, spec).thenCompose(held -> {
            Vector3 spawn = level.getSpawnLocation();
            BaseFullChunk chunk = level.getChunk(spawn.getFloorX() >> 4, spawn.getFloorZ() >> 4, true);
            boolean supported = spawn.getFloorY() <= engine.maxY(level)
                    && IntStream.rangeClosed(engine.minY(level), spawn.getFloorY())
                            .anyMatch(y -> chunk.getBlockId(spawn.getFloorX() & 15, y, spawn.getFloorZ() & 15) != 0);
            return supported ? Futures.done() : spawnOnSurface(level);
        });
    }

    /** The spawn is the lowest place to stand near the middle, which is inside a closed room rather than on it. */
    private CompletableFuture<?> paste(Level level, Blueprint blueprint) {
        Paste paste = new Paste(engine, level, blueprint);
        BlockPos size = blueprint.size();
        BlockPos middle = new BlockPos(size.x() / 2, paste.floorY(), size.z() / 2);
        Ground ground = new Ground(level, middle, paste.floorY() + size.y() - 1, Math.max(size.x(), size.z()) / 2);
        return pacer.inSlices(paste::slice)
                .thenCompose(pasted -> {
                    warnings.addAll(paste.warnings());
                    return spawnOn(level, ground, new Vector3(-8, paste.floorY() + 1, -8));
                })
                .thenCompose(settled -> holdSpawns(pacer, level, spec));
    }

    private CompletableFuture<Empty> spawnOnSurface(Level level) {
        Vector3 spawn = level.getSpawnLocation();
        boolean roofed = Conversions.dimension(level) == Dimension.DIMENSION_NETHER;
        BlockPos top =
                new BlockPos(spawn.getFloorX(), roofed ? UNDER_NETHER_ROOF : engine.maxY(level), spawn.getFloorZ());
        return spawnOn(
                level,
                new Ground(level, top, engine.minY(level), SEARCH_RADIUS),
                new Vector3(spawn.x, LevelFiles.DEFAULT_SPAWN.y(), spawn.z));
    }

    /** Does nothing if the spawn was given. */
    private CompletableFuture<Empty> spawnOn(Level level, Ground ground, Vector3 otherwise) {
        if (spec.getSpawnsCount() > 0) {
            return Futures.done();
        }
        return pacer.inSlices(ground::slice).thenApply(searched -> {
            ground.found().ifPresentOrElse(level::setSpawnLocation, () -> spawnOnPlatform(level, otherwise));
            return searched;
        });
    }

    private static void spawnOnPlatform(Level level, Vector3 feet) {
        Ground.platform(level, feet, PLATFORM_RADIUS);
        level.setSpawnLocation(new Vector3(feet.getFloorX() + 0.5, feet.getFloorY(), feet.getFloorZ() + 0.5));
    }

    private static List<Vector3> spawnsOf(WorldSpec spec) {
        return spec.getSpawnsList().stream()
                .map(spawn -> new Vector3(spawn.getX(), spawn.getY(), spawn.getZ()))
                .toList();
    }
}

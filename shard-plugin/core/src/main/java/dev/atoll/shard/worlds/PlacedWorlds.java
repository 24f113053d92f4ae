package dev.atoll.shard.worlds;

import static java.util.concurrent.CompletableFuture.failedFuture;

import cn.nukkit.Server;
import cn.nukkit.event.level.ChunkLoadEvent;
import cn.nukkit.level.Level;
import cn.nukkit.level.format.FullChunk;
import com.google.protobuf.Empty;
import dev.atoll.common.Names;
import dev.atoll.common.Refusal;
import dev.atoll.common.link.Link;
import dev.atoll.common.loop.Futures;
import dev.atoll.common.loop.Turns;
import dev.atoll.shard.engine.Host;
import dev.atoll.shard.engine.WorldEngine;
import dev.atoll.shard.players.Landings;
import dev.atoll.shard.templates.TemplateSupply;
import dev.atoll.v1.AwaitWorld;
import dev.atoll.v1.BuildWarnings;
import dev.atoll.v1.BuildWorld;
import dev.atoll.v1.CaptureWorld;
import dev.atoll.v1.Placement;
import dev.atoll.v1.RemoveWorld;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Builds, captures and removes worlds as the coordinator says. Requests about one name take effect in order. */
public final class PlacedWorlds implements AutoCloseable {
    private final Host host;
    private final Server server;
    private final WorldFolders folders;
    private final TemplateSupply templates;
    private final Pacer pacer;
    private final Saver saver;
    private final Unloader unloader;
    /** By folder name. Engines announce chunks on other threads too. */
    private final Map<String, Placement> placements = new ConcurrentHashMap<>();

    private final Set<String> unfinished = new HashSet<>();
    private final Turns turns = new Turns();
    private final List<Consumer<Level>> readyListeners = new ArrayList<>();

    /** Made before the engine loads its levels, which would load the leftovers too. */
    public PlacedWorlds(Host host, WorldFolders folders, Landings landings, long templateCacheBytes) {
        this.host = host;
        this.server = host.server();
        this.folders = folders;
        sweep().forEach(lasting -> placements.put(lasting.getWorld(), lasting));
        templates = new TemplateSupply(host, templateCacheBytes);
        pacer = new Pacer(host.loop()::now, server::getTickUsageAverage);
        saver = new Saver(host, pacer);
        unloader = new Unloader(host, pacer, landings);
        Captures captures = new Captures(host, saver, templates);
        host.loop().everyTick(pacer::tick);
        host.events().watch(ChunkLoadEvent.class, this::finishIfVoid);
        Link link = host.link();
        link.onCall(
                BuildWorld.class, order -> inTurn(order.getPlacement().getWorld(), () -> build(order.getPlacement())));
        link.onCall(AwaitWorld.class, order -> inTurn(order.getWorld(), () -> confirm(order)));
        link.onCall(CaptureWorld.class, order -> inTurn(order.getWorld(), () -> captures.capture(order.getWorld())));
        link.onCall(
                RemoveWorld.class,
                order -> inTurn(order.getWorld(), () -> remove(order.getWorld(), order.getPlacementId())));
    }

    public void loadLasting() {
        placements.forEach((world, placement) -> {
            if (server.loadLevel(world)) {
                inTurn(world, () -> Construction.holdSpawns(pacer, server.getLevelByName(world), placement.getSpec()));
            } else {
                host.log().warn("The lasting world " + world + " did not load. Its folder is kept.");
            }
        });
    }

    /** Known from before the engine announces the level. */
    public Optional<Placement> placementOf(Level level) {
        return Optional.ofNullable(placements.get(level.getFolderName()));
    }

    /** False for a level that is still being made, and is not to be reported or entered. */
    public boolean isReady(Level level) {
        return !unfinished.contains(level.getFolderName());
    }

    /** Told when a new world is finished, before the coordinator is. */
    public void onReady(Consumer<Level> listener) {
        readyListeners.add(listener);
    }

    /** Removes every world that is not lasting. It blocks, as the server is stopping. */
    @Override
    public void close() {
        templates.close();
        placements.values().stream()
                .filter(placement -> !placement.getSpec().getLasting() || unfinished.contains(placement.getWorld()))
                .map(placement -> server.getLevelByName(placement.getWorld()))
                .filter(level -> level != null && !level.equals(server.getDefaultLevel()))
                .forEach(unloader::unloadNow);
        sweep();
    }

    private CompletableFuture<Empty> build(Placement placement) {
        String name = placement.getWorld();
        if (server.getLevelByName(name) != null) {
            throw Refusal.refused("it already has a world named " + name);
        }
        Construction construction = new Construction(host, pacer, placement);
        Runnable claim = () -> {
            placements.put(name, placement);
            unfinished.add(name);
        };
        return construction
                .run(new LevelFiles(host, folders, templates), claim)
                .thenCompose(level -> makeLasting(level, placement).thenApply(done -> {
                    unfinished.remove(name);
                    readyListeners.forEach(listener -> listener.accept(level));
                    warn(placement, construction.warnings());
                    return done;
                }))
                .exceptionallyCompose(
                        failure -> remove(name, placement.getId()).thenCompose(removed -> failedFuture(failure)));
    }

    private CompletableFuture<Empty> makeLasting(Level level, Placement placement) {
        String name = placement.getWorld();
        return placement.getSpec().getLasting()
                ? saver.save(level).thenCompose(saved -> host.disk().run("finish " + name, () -> folders.finish(name)))
                : Futures.done();
    }

    private void warn(Placement placement, List<String> warnings) {
        if (!warnings.isEmpty()) {
            warnings.forEach(warning -> host.log().warn("In " + placement.getWorld() + ", " + warning));
            host.link()
                    .coordinator()
                    .notice(BuildWarnings.newBuilder()
                            .setPlacementId(placement.getId())
                            .addAllWarnings(warnings)
                            .build());
        }
    }

    private CompletableFuture<Empty> confirm(AwaitWorld order) {
        if (levelOf(order.getWorld(), order.getPlacementId()).isEmpty()) {
            throw Refusal.notFound("the shard did not make " + order.getWorld());
        }
        return Futures.done();
    }

    private CompletableFuture<Empty> remove(String name, String placementId) {
        return levelOf(name, placementId)
                .map(unloader::unload)
                .orElseGet(Futures::done)
                .thenCompose(unloaded -> {
                    if (isPlaced(name, placementId)) {
                        placements.remove(name);
                        unfinished.remove(name);
                    }
                    return host.disk().run("delete the folder of " + name, () -> folders.delete(name, placementId));
                });
    }

    private boolean isPlaced(String name, String placementId) {
        Placement placement = placements.get(name);
        return placement != null && placement.getId().equals(placementId);
    }

    private Optional<Level> levelOf(String name, String placementId) {
        return Optional.ofNullable(isPlaced(name, placementId) ? server.getLevelByName(name) : null);
    }

    /** The void has nothing to generate, so its chunks need no task, and no saving until something is put in them. */
    private void finishIfVoid(ChunkLoadEvent event) {
        FullChunk chunk = event.getChunk();
        if (placementOf(event.getLevel()).isEmpty()
                || !chunk.getProvider().getGenerator().equals(WorldEngine.VOID)) {
            return;
        }
        host.engine().worlds().shrink(chunk);
        if (!chunk.isPopulated()) {
            boolean changed = chunk.isGenerated() && chunk.hasChanged();
            chunk.setGenerated();
            chunk.setPopulated();
            chunk.setLightPopulated();
            chunk.setChanged(changed);
        }
    }

    private <T> CompletableFuture<T> inTurn(String name, Supplier<CompletableFuture<T>> request) {
        return turns.take(Names.key(name), request);
    }

    private List<Placement> sweep() {
        try {
            return folders.sweep();
        } catch (IOException e) {
            throw Refusal.failed("could not remove leftover worlds: " + e);
        }
    }
}

package dev.atoll.shard.worlds;

import cn.nukkit.Player;
import cn.nukkit.Server;
import cn.nukkit.level.Level;
import com.google.protobuf.Empty;
import dev.atoll.common.Refusal;
import dev.atoll.common.loop.Futures;
import dev.atoll.shard.engine.Host;
import dev.atoll.shard.players.Landings;
import dev.atoll.v1.BuildWorld;
import dev.atoll.v1.Placement;
import dev.atoll.v1.RemoveWorld;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** Builds and removes worlds as the coordinator says. Requests about one name take effect in the order of arrival. */
public final class PlacedWorlds implements AutoCloseable {
    private final Host host;
    private final Server server;
    private final WorldFolders folders;
    private final Landings landings;
    private final Map<String, Placement> placements = new HashMap<>();
    private final Map<String, CompletableFuture<Empty>> lastRequest = new HashMap<>();

    /** Made before the engine loads its levels, which would load the leftovers too. */
    public PlacedWorlds(Host host, WorldFolders folders, Landings landings) {
        this.host = host;
        this.server = host.server();
        this.folders = folders;
        this.landings = landings;
        sweep().forEach(lasting -> placements.put(lasting.getWorld(), lasting));
        host.link()
                .onCall(
                        BuildWorld.class,
                        order -> inTurn(order.getPlacement().getWorld(), () -> build(order.getPlacement())));
        host.link()
                .onCall(
                        RemoveWorld.class,
                        order -> inTurn(order.getWorld(), () -> remove(order.getWorld(), order.getPlacementId())));
    }

    public void loadLasting() {
        for (String world : placements.keySet()) {
            if (!server.loadLevel(world)) {
                host.log().warn("The lasting world " + world + " did not load. Its folder is kept.");
            }
        }
    }

    public Optional<Placement> placementOf(Level level) {
        return Optional.ofNullable(placements.get(level.getFolderName()));
    }

    /** Removes every world that is not lasting. It blocks, as the server is stopping. */
    @Override
    public void close() {
        placements.values().stream()
                .filter(placement -> !placement.getSpec().getLasting())
                .map(Placement::getWorld)
                .forEach(this::unload);
        sweep();
    }

    private CompletableFuture<Empty> build(Placement placement) {
        String name = placement.getWorld();
        return host.disk()
                .run("make the folder of " + name, () -> folders.create(placement, folder -> {}))
                .thenApply(created -> {
                    placements.put(name, placement);
                    if (!host.engine().worlds().generateVoid(name)) {
                        throw Refusal.failed("its engine could not generate the world; see its log");
                    }
                    SpawnPlatform.build(server.getLevelByName(name));
                    return created;
                });
    }

    private CompletableFuture<Empty> remove(String name, String placementId) {
        Placement placement = placements.get(name);
        if (placement != null && placement.getId().equals(placementId)) {
            unload(name);
            placements.remove(name);
        }
        return host.disk().run("delete the folder of " + name, () -> folders.delete(name, placementId));
    }

    private void unload(String name) {
        Level level = server.getLevelByName(name);
        if (level == null) {
            return;
        }
        if (level.equals(server.getDefaultLevel())) {
            throw Refusal.refused(name + " has become the shard's default world");
        }
        for (Player player : List.copyOf(level.getPlayers().values())) {
            try {
                landings.landAtHome(player);
            } catch (Refusal stuck) {
                player.close("", "The world that you were in has been removed.");
            }
        }
        level.setAutoSave(false);
        server.unloadLevel(level, true);
    }

    private CompletableFuture<Empty> inTurn(String name, Supplier<CompletableFuture<Empty>> request) {
        CompletableFuture<Empty> outcome = lastRequest
                .getOrDefault(name, Futures.done())
                .exceptionally(earlier -> Empty.getDefaultInstance())
                .thenCompose(turn -> request.get());
        lastRequest.put(name, outcome);
        return outcome.whenComplete((done, failure) -> lastRequest.remove(name, outcome));
    }

    private List<Placement> sweep() {
        try {
            return folders.sweep();
        } catch (IOException e) {
            throw Refusal.failed("could not remove leftover worlds: " + e);
        }
    }
}

package dev.atoll.shard.ticking;

import cn.nukkit.event.level.LevelUnloadEvent;
import cn.nukkit.level.Level;
import com.google.protobuf.Empty;
import dev.atoll.common.Chunks;
import dev.atoll.common.Refusal;
import dev.atoll.common.Words;
import dev.atoll.common.loop.Futures;
import dev.atoll.shard.engine.Host;
import dev.atoll.shard.worlds.PlacedWorlds;
import dev.atoll.v1.HoldArea;
import dev.atoll.v1.Placement;
import dev.atoll.v1.ReleaseArea;
import dev.atoll.v1.TickingArea;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/** Which areas each loaded world should have, and which of them are held. */
public final class TickingAreas {
    private static final Duration REVIEW = Duration.ofSeconds(1);

    private static final class World {
        private final Level level;
        private final Optional<Placement> placement;
        private final Map<String, TickingArea> own = new TreeMap<>();
        private final Map<String, HeldArea> held = new TreeMap<>();
        /** Areas that did not fit the budget, remembered so that the log says so once. */
        private final Set<TickingArea> skipped = new HashSet<>();

        World(Level level, Optional<Placement> placement) {
            this.level = level;
            this.placement = placement;
        }

        boolean lasting() {
            return placement.map(made -> made.getSpec().getLasting()).orElse(true);
        }

        String placementId() {
            return placement.map(Placement::getId).orElse("");
        }
    }

    private final Host host;
    private final int budget;
    private final PlacedWorlds placed;
    private final AreaFile file;
    private final EngineAreas engineAreas;
    private final Map<Integer, World> worlds = new HashMap<>();
    private final Deque<HeldArea> loading = new ArrayDeque<>();
    private Consumer<Level> changed = level -> {};
    private long used;

    public TickingAreas(Host host, int budget, PlacedWorlds placed) {
        this.host = host;
        this.budget = budget;
        this.placed = placed;
        this.file = new AreaFile(host.dataFolder().resolve("ticking-areas.bin"), host.disk());
        this.engineAreas = new EngineAreas(host.server());
        host.link().onCall(HoldArea.class, order -> add(world(order.getWorld()), order.getArea()));
        host.link().onCall(ReleaseArea.class, order -> remove(world(order.getWorld()), order.getName()));
        host.events().watch(LevelUnloadEvent.class, event -> unloaded(event.getLevel()));
        // The engines announce neither their own areas nor, before the plugin runs, their levels.
        host.loop().every(REVIEW, this::reviewAll);
        host.loop().everyTick(() -> {
            HeldArea next = loading.pollFirst();
            if (next != null && next.loadMore()) {
                loading.addLast(next);
            }
        });
    }

    public void onChange(Consumer<Level> listener) {
        changed = listener;
    }

    /** The areas that are held, by name. */
    public List<TickingArea> in(Level level) {
        Map<String, HeldArea> held = world(level).held;
        return held.isEmpty()
                ? List.of()
                : held.values().stream().map(HeldArea::area).toList();
    }

    private CompletableFuture<Empty> add(World world, TickingArea area) {
        TickingArea existing = wanted(world).get(area.getName());
        if (existing != null && !existing.equals(area)) {
            throw Refusal.refused(
                    world.level.getFolderName() + " already has another ticking area named " + area.getName());
        }
        if (!world.held.containsKey(area.getName()) && !fits(area)) {
            throw Refusal.refused(overBudget(area));
        }
        world.own.put(area.getName(), area);
        return commit(world);
    }

    private CompletableFuture<Empty> remove(World world, String name) {
        if (!wanted(world).containsKey(name)) {
            throw Refusal.notFound(world.level.getFolderName() + " has no ticking area named " + name);
        }
        if (world.own.remove(name) == null) {
            engineAreas.remove(name);
        }
        return commit(world);
    }

    private CompletableFuture<Empty> commit(World world) {
        review(world);
        return world.lasting()
                ? file.save(world.level.getFolderName(), world.placementId(), world.own.values())
                : Futures.done();
    }

    /** Holds what is wanted, as far as the budget goes, and lets go of the rest. */
    private void reviewAll() {
        boolean engineHasSome = engineAreas.any();
        for (Level level : List.copyOf(host.server().getLevels().values())) {
            if (placed.isReady(level)) {
                World world = world(level);
                if (engineHasSome || !world.own.isEmpty() || !world.held.isEmpty()) {
                    review(world);
                }
            }
        }
    }

    private void review(World world) {
        Map<String, TickingArea> wanted = wanted(world);
        for (HeldArea held : List.copyOf(world.held.values())) {
            if (!held.area().equals(wanted.get(held.area().getName()))) {
                release(world, held);
            }
        }
        for (TickingArea area : wanted.values()) {
            if (world.held.containsKey(area.getName())) {
                continue;
            }
            if (fits(area)) {
                HeldArea held = new HeldArea(world.level, area);
                world.held.put(area.getName(), held);
                loading.addLast(held);
                used += Chunks.in(area);
                changed.accept(world.level);
            } else if (world.skipped.add(area)) {
                host.log().warn("Not ticking in " + world.level.getFolderName() + ": " + overBudget(area));
            }
        }
    }

    private void release(World world, HeldArea held) {
        world.held.remove(held.area().getName());
        loading.remove(held);
        held.release();
        used -= Chunks.in(held.area());
        changed.accept(world.level);
    }

    private void unloaded(Level level) {
        World world = worlds.remove(level.getId());
        if (world != null) {
            List.copyOf(world.held.values()).forEach(held -> release(world, held));
            if (!world.lasting()) {
                engineAreas.in(level).forEach(area -> engineAreas.remove(area.getName()));
            }
        }
    }

    private Map<String, TickingArea> wanted(World world) {
        Map<String, TickingArea> wanted = new LinkedHashMap<>(world.own);
        engineAreas.in(world.level).forEach(area -> wanted.putIfAbsent(area.getName(), area));
        return wanted;
    }

    private boolean fits(TickingArea area) {
        return used + Chunks.in(area) <= budget;
    }

    private String overBudget(TickingArea area) {
        return area.getName() + " needs " + Words.count(Chunks.in(area), "chunk") + ", but the shard has "
                + (budget - used) + " left of its " + budget + " (max-ticking-chunks)";
    }

    private World world(String name) {
        Level level = host.server().getLevelByName(name);
        if (level == null || !placed.isReady(level)) {
            throw Refusal.notFound("the world " + name + " is no longer loaded");
        }
        return world(level);
    }

    private World world(Level level) {
        World known = worlds.get(level.getId());
        if (known != null) {
            return known;
        }
        World world = new World(level, placed.placementOf(level));
        worlds.put(level.getId(), world);
        file.areasOf(level.getFolderName(), world.placementId())
                .or(() -> world.placement.map(made -> made.getSpec().getTickingAreasList()))
                .ifPresent(areas -> areas.forEach(area -> world.own.put(area.getName(), area)));
        review(world);
        return world;
    }
}

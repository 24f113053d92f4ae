package dev.atoll.coordinator.testing;

import com.google.protobuf.Empty;
import com.google.protobuf.Message;
import dev.atoll.common.Log;
import dev.atoll.common.Refusal;
import dev.atoll.common.link.Link;
import dev.atoll.common.link.LinkSettings;
import dev.atoll.common.loop.Futures;
import dev.atoll.common.loop.ThreadLoop;
import dev.atoll.common.registry.Fingerprints;
import dev.atoll.coordinator.rpc.Slf4jLog;
import dev.atoll.v1.BuildWorld;
import dev.atoll.v1.ExpectPlayer;
import dev.atoll.v1.GameMode;
import dev.atoll.v1.InvokeCommand;
import dev.atoll.v1.Landing;
import dev.atoll.v1.LinkServiceGrpc;
import dev.atoll.v1.Load;
import dev.atoll.v1.MovePlayer;
import dev.atoll.v1.PlayerState;
import dev.atoll.v1.RedirectPlayer;
import dev.atoll.v1.RemoveWorld;
import dev.atoll.v1.ShardDelta;
import dev.atoll.v1.ShardProfile;
import dev.atoll.v1.ShardSnapshot;
import dev.atoll.v1.ShowText;
import dev.atoll.v1.WorldState;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.slf4j.LoggerFactory;

/**
 * A shard with no engine that speaks the real protocol over a real socket. It builds and removes worlds and moves
 * players as told. Its state belongs to its loop; the public methods may be called from a test's thread.
 */
public final class SimulatedShard implements AutoCloseable {
    private static final Duration WAIT = Duration.ofSeconds(30);
    private static final Log LOG = new Slf4jLog(LoggerFactory.getLogger(SimulatedShard.class));

    private final String name;
    private final Map<String, SimulatedShard> network;
    private final ThreadLoop loop = new ThreadLoop("simulated-shard", fault -> LOG.error("A task failed", fault));
    private final Link link;
    private final ShardProfile.Builder profile;
    private final Map<String, WorldState> worlds = new LinkedHashMap<>();
    private final Map<String, PlayerState> players = new LinkedHashMap<>();
    private final Map<String, Landing> expected = new HashMap<>();
    private final List<Message> received = new CopyOnWriteArrayList<>();
    private final Map<Class<?>, Function<Message, CompletableFuture<?>>> interceptors = new ConcurrentHashMap<>();
    private volatile Load load = Load.newBuilder()
            .setTickMillis(1)
            .setHeapUsedBytes(100 << 20)
            .setHeapMaxBytes(1 << 30)
            .build();
    private volatile boolean silent;
    private volatile boolean running = true;
    private long sequence;

    public SimulatedShard(LinkSettings settings, Map<String, SimulatedShard> network) {
        this.name = settings.name();
        this.network = network;
        link = new Link(LinkServiceGrpc.getLinkShardMethod(), settings, loop, LOG);
        // The name stands in for the address, so that a redirect can be followed.
        profile = ShardProfile.newBuilder()
                .setHost(name)
                .setPort(19132)
                .setEngine("simulated")
                .setLobby(true)
                .setHostsWorlds(true)
                .setDefaultWorld("world")
                .setMaxPlayers(100)
                .setMaxWorlds(200)
                .setMaxTickingChunks(1024)
                .setDefaultGameMode(GameMode.GAME_MODE_SURVIVAL)
                .setFingerprint(Fingerprints.of(Map.of()));
        worlds.put("world", WorldState.newBuilder().setName("world").build());
        obey(
                BuildWorld.class,
                order -> put(WorldState.newBuilder()
                        .setName(order.getPlacement().getWorld())
                        .setPlacementId(order.getPlacement().getId())
                        .setLasting(order.getPlacement().getSpec().getLasting())
                        .addAllTickingAreas(order.getPlacement().getSpec().getTickingAreasList())
                        .build()));
        obey(RemoveWorld.class, this::remove);
        obey(MovePlayer.class, order -> land(state(order.getPlayer()), order.getLanding()));
        obey(
                ExpectPlayer.class,
                order -> expected.compute(
                        order.getPlayer(), (player, earlier) -> order.hasLanding() ? order.getLanding() : null));
        obey(RedirectPlayer.class, order -> handOver(order.getPlayer(), order.getHost()));
        link.onNotice(ShowText.class, received::add);
    }

    public void start() {
        loop.execute(() -> link.start(() -> {
            sequence = 0;
            return ShardSnapshot.newBuilder()
                    .setProfile(profile)
                    .setLoad(load)
                    .addAllWorlds(worlds.values())
                    .addAllPlayers(players.values())
                    .build();
        }));
        loop.every(Duration.ofMillis(250), () -> report(ShardDelta.newBuilder().setLoad(load)));
    }

    public String name() {
        return name;
    }

    /** To be changed before it starts. */
    public ShardProfile.Builder profile() {
        return profile;
    }

    /** For further handlers, before it starts. */
    public ThreadLoop loop() {
        return loop;
    }

    public Link link() {
        return link;
    }

    /** Records each such call, lets an interceptor delay or fail it, and then carries it out. */
    public <Q extends Message> void obey(Class<Q> type, Consumer<Q> handler) {
        link.onCall(type, order -> {
            received.add(order);
            return interceptors
                    .getOrDefault(type, any -> Futures.done())
                    .apply(order)
                    .thenApplyAsync(
                            allowed -> {
                                handler.accept(order);
                                return Empty.getDefaultInstance();
                            },
                            loop);
        });
    }

    /** Such calls wait for the future that {@code first} returns, and fail if it does. */
    public <Q extends Message> void intercept(Class<Q> type, Function<Q, CompletableFuture<?>> first) {
        interceptors.put(type, order -> first.apply(type.cast(order)));
    }

    public <Q extends Message> List<Q> received(Class<Q> type) {
        return received.stream().filter(type::isInstance).map(type::cast).toList();
    }

    /** Everything that the player has been shown here. */
    public List<String> textsFor(String player) {
        return received(ShowText.class).stream()
                .filter(text -> text.getPlayersList().stream().anyMatch(player::equalsIgnoreCase))
                .map(ShowText::getText)
                .toList();
    }

    public void join(String player) {
        join(PlayerState.newBuilder()
                .setName(player)
                .setWorld("world")
                .setAlive(true)
                .setGameMode(GameMode.GAME_MODE_SURVIVAL)
                .build());
    }

    /** Adds or changes a player. Returns once the coordinator knows. */
    public void join(PlayerState player) {
        change(() -> put(player));
    }

    public void quit(String player) {
        change(() -> drop(player));
    }

    /** Adds or changes a world. Before it starts, too. */
    public void world(WorldState world) {
        change(() -> put(world));
    }

    public void load(Load reported) {
        load = reported;
        change(() -> report(ShardDelta.newBuilder().setLoad(reported)));
    }

    /** Stops or resumes reporting, as a hung game thread does. */
    public void silent(boolean hung) {
        silent = hung;
    }

    public List<String> worldNames() {
        return onLoop(() -> List.copyOf(worlds.keySet()));
    }

    public Optional<PlayerState> player(String player) {
        return onLoop(() -> Optional.ofNullable(players.get(player)));
    }

    /** Types a command as a player who has its permission and these others, and waits for it to finish. */
    public void type(String player, String line, String... permissions) {
        String[] parts = line.split(" ", 2);
        call(
                        InvokeCommand.newBuilder()
                                .setPlayer(player)
                                .setCommand(parts[0])
                                .setArguments(parts.length > 1 ? parts[1] : "")
                                .addPermissions("atoll.command." + parts[0])
                                .addAllPermissions(List.of(permissions))
                                .build(),
                        Empty.class)
                .join();
    }

    public <A extends Message> CompletableFuture<A> call(Message body, Class<A> answer) {
        return onLoop(() -> link.coordinator().call(body, answer, WAIT));
    }

    public <T> T onLoop(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, loop)
                .orTimeout(WAIT.toSeconds(), TimeUnit.SECONDS)
                .join();
    }

    /** What a client does when it is transferred. Called on any thread. */
    public void handOver(String player, String shard) {
        loop.execute(() -> {
            PlayerState state = state(player);
            drop(player);
            SimulatedShard target = network.get(shard);
            target.loop.execute(() -> target.land(
                    state,
                    Optional.ofNullable(target.expected.remove(player))
                            .orElse(Landing.newBuilder().setWorld("world").build())));
        });
    }

    boolean running() {
        return running;
    }

    @Override
    public void close() {
        running = false;
        loop.execute(link::close);
        loop.closeAndWait(WAIT);
    }

    /** Frames are handled in order, so the answer to any call shows that the delta before it has been applied. */
    private void change(Runnable change) {
        boolean linked = onLoop(() -> {
            change.run();
            return link.coordinator().connected();
        });
        if (linked) {
            call(Empty.getDefaultInstance(), Empty.class)
                    .exceptionally(unsupported -> null)
                    .join();
        }
    }

    private PlayerState state(String player) {
        return Optional.ofNullable(players.get(player))
                .orElseThrow(() -> Refusal.notFound(player + " has left the shard"));
    }

    private void land(PlayerState player, Landing landing) {
        PlayerState.Builder landed = player.toBuilder()
                .setWorld(worlds.containsKey(landing.getWorld()) ? landing.getWorld() : "world")
                .setPosition(landing.getPosition());
        put((landing.getGameModeValue() == 0 ? landed : landed.setGameMode(landing.getGameMode())).build());
    }

    private void remove(RemoveWorld order) {
        WorldState world = worlds.get(order.getWorld());
        if (world != null && world.getPlacementId().equals(order.getPlacementId())) {
            worlds.remove(order.getWorld());
            List.copyOf(players.values()).stream()
                    .filter(player -> player.getWorld().equals(order.getWorld()))
                    .forEach(player -> land(player, Landing.getDefaultInstance()));
            report(ShardDelta.newBuilder().addRemovedWorlds(order.getWorld()));
        }
    }

    /** On the loop, from a handler. */
    public void put(WorldState world) {
        worlds.put(world.getName(), world);
        report(ShardDelta.newBuilder().addWorlds(world));
    }

    /** On the loop, from a handler. */
    public void put(PlayerState player) {
        players.put(player.getName(), player);
        report(ShardDelta.newBuilder().addPlayers(player));
    }

    private void drop(String player) {
        players.remove(player);
        report(ShardDelta.newBuilder().addRemovedPlayers(player));
    }

    private void report(ShardDelta.Builder delta) {
        if (!silent) {
            link.coordinator().notice(delta.setSequence(++sequence).build());
        }
    }
}

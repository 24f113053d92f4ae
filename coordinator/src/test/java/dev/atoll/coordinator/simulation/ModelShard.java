package dev.atoll.coordinator.simulation;

import com.google.protobuf.Empty;
import dev.atoll.common.Refusal;
import dev.atoll.common.link.Link;
import dev.atoll.common.loop.Futures;
import dev.atoll.v1.AwaitWorld;
import dev.atoll.v1.BuildWorld;
import dev.atoll.v1.CommandCatalog;
import dev.atoll.v1.ExpectPlayer;
import dev.atoll.v1.Fingerprint;
import dev.atoll.v1.InvokeCommand;
import dev.atoll.v1.KickPlayer;
import dev.atoll.v1.LinkServiceGrpc;
import dev.atoll.v1.MovePlayer;
import dev.atoll.v1.Placement;
import dev.atoll.v1.PlayerState;
import dev.atoll.v1.RemoveWorld;
import dev.atoll.v1.ShardDelta;
import dev.atoll.v1.ShardProfile;
import dev.atoll.v1.ShardSnapshot;
import dev.atoll.v1.ShowText;
import dev.atoll.v1.WorldState;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** A shard as the protos describe one, behind the real link. It keeps its lasting worlds through a crash. */
final class ModelShard {
    static final String HOME = "world";

    private record Guest(Login login, String world) {}

    private final Cluster cluster;
    private final Timeline time;
    private final String name;
    private final Map<String, Placement> worlds = new LinkedHashMap<>();
    private final Map<String, Guest> guests = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, ExpectPlayer> expected = new HashMap<>();
    private final Map<String, CompletableFuture<Empty>> lastRequest = new HashMap<>();
    private Node node;
    private Link link;
    private long sequence;
    private String term = "";

    ModelShard(Cluster cluster, String name) {
        this.cluster = cluster;
        this.time = cluster.time;
        this.name = name;
        start();
    }

    String name() {
        return name;
    }

    Node node() {
        return node;
    }

    boolean linked() {
        return !node.dead() && link.channel().isPresent();
    }

    /** Stands for the leader whose orders it last took. */
    String term() {
        return term;
    }

    Collection<Placement> worlds() {
        return worlds.values();
    }

    /** Each as "player in shard/world". */
    List<String> whereabouts() {
        return guests.entrySet().stream()
                .map(guest ->
                        guest.getKey() + " in " + name + "/" + guest.getValue().world())
                .toList();
    }

    void start() {
        node = new Node(time, name);
        link = cluster.link(LinkServiceGrpc.getLinkShardMethod(), node, Cluster.SHARD_TOKEN);
        link.onCall(BuildWorld.class, order -> inTurn(order.getPlacement().getWorld(), () -> build(order)));
        link.onCall(RemoveWorld.class, order -> inTurn(order.getWorld(), () -> remove(order)));
        link.onCall(
                AwaitWorld.class,
                order -> inTurn(order.getWorld(), () -> {
                    if (!has(order.getWorld(), order.getPlacementId())) {
                        throw Refusal.notFound("the shard did not make " + order.getWorld());
                    }
                    return Futures.done();
                }));
        link.onOrder(ExpectPlayer.class, this::expect);
        link.onOrder(
                MovePlayer.class,
                order -> land(
                        guest(order.getPlayer()).login(),
                        loaded(order.getLanding().getWorld())));
        link.onOrder(KickPlayer.class, order -> kick(guest(order.getPlayer()).login()));
        link.onNotice(
                ShowText.class,
                text -> text.getPlayersList().forEach(player -> cluster.ledger.shown(player, text.getText())));
        link.onNotice(CommandCatalog.class, catalog -> term = catalog.getTerm());
        node.every(Duration.ofSeconds(1), () -> report(ShardDelta.newBuilder()));
        node.execute(() -> link.start(this::snapshot));
    }

    void crash() {
        node.kill();
        worlds.values().stream()
                .filter(world -> !world.getSpec().getLasting())
                .toList()
                .forEach(world -> cluster.ledger.perished(worlds.remove(world.getWorld())));
        guests.clear();
        expected.clear();
        lastRequest.clear();
    }

    void enter(Login login) {
        node.execute(() -> {
            ExpectPlayer order = expected.remove(login.player);
            String world = order == null ? HOME : order.getLanding().getWorld();
            Guest earlier = guests.get(login.player);
            if (earlier != null && earlier.login() != login && earlier.login().shard == this) {
                earlier.login().proxy.quit(earlier.login());
            }
            land(login, worlds.containsKey(world) ? world : HOME);
        });
    }

    /** The shard notices after the delay: at once, or when a dead connection times out. */
    void leave(Login login, Duration delay) {
        node.after(delay, () -> {
            Guest guest = guests.get(login.player);
            if (guest != null && guest.login() == login) {
                drop(login.player);
            }
        });
    }

    void type(String player, String command, String arguments) {
        node.execute(() -> link.coordinator()
                .call(
                        InvokeCommand.newBuilder()
                                .setPlayer(player)
                                .setCommand(command)
                                .setArguments(arguments)
                                .addPermissions("atoll.command." + command)
                                .setTerm(term)
                                .build(),
                        Empty.class,
                        Duration.ofSeconds(10)));
    }

    private CompletableFuture<Empty> build(BuildWorld order) {
        Placement placement = order.getPlacement();
        cluster.ledger.building(placement, name);
        if (worlds.containsKey(placement.getWorld()) || time.chance(0.03)) {
            throw Refusal.refused("it cannot make the folder");
        }
        CompletableFuture<Empty> built = new CompletableFuture<>();
        node.after(time.millis(5, time.chance(0.3) ? 3000 : 50), () -> {
            worlds.put(placement.getWorld(), placement);
            report(ShardDelta.newBuilder().addWorlds(stateOf(placement)));
            built.complete(Empty.getDefaultInstance());
        });
        return built;
    }

    private CompletableFuture<Empty> remove(RemoveWorld order) {
        if (has(order.getWorld(), order.getPlacementId())) {
            List.copyOf(guests.values()).stream()
                    .filter(guest -> guest.world().equals(order.getWorld()))
                    .forEach(guest -> land(guest.login(), HOME));
            cluster.ledger.removed(worlds.remove(order.getWorld()));
            report(ShardDelta.newBuilder().addRemovedWorlds(order.getWorld()));
        }
        return Futures.done();
    }

    private void expect(ExpectPlayer order) {
        expected.remove(order.getPlayer());
        if (order.hasLanding()) {
            loaded(order.getLanding().getWorld());
            expected.put(order.getPlayer(), order);
            node.after(Duration.ofMillis(order.getExpiresInMillis()), () -> expected.remove(order.getPlayer(), order));
        }
    }

    private void kick(Login login) {
        drop(login.player);
        if (login.shard == this) {
            cluster.ledger.kicked(login.player);
            login.proxy.quit(login);
        }
    }

    private void land(Login login, String world) {
        guests.put(login.player, new Guest(login, world));
        report(ShardDelta.newBuilder().addPlayers(stateOf(login.player, world)));
    }

    private void drop(String player) {
        guests.remove(player);
        report(ShardDelta.newBuilder().addRemovedPlayers(player));
    }

    private Guest guest(String player) {
        if (!guests.containsKey(player)) {
            throw Refusal.notFound(player + " has left the shard");
        }
        return guests.get(player);
    }

    private String loaded(String world) {
        if (!world.equals(HOME) && !worlds.containsKey(world)) {
            throw Refusal.notFound("the world " + world + " is no longer loaded");
        }
        return world;
    }

    private boolean has(String world, String placementId) {
        return worlds.containsKey(world) && worlds.get(world).getId().equals(placementId);
    }

    private CompletableFuture<Empty> inTurn(String world, Supplier<CompletableFuture<Empty>> request) {
        return lastRequest.compute(
                world,
                (key, earlier) -> (earlier == null ? Futures.done() : earlier)
                        .handle((done, failure) -> key)
                        .thenCompose(turn -> request.get()));
    }

    private void report(ShardDelta.Builder delta) {
        if (link.coordinator().connected()) {
            link.coordinator().notice(delta.setSequence(++sequence).build());
        }
    }

    private ShardSnapshot snapshot() {
        sequence = 0;
        ShardSnapshot.Builder snapshot = ShardSnapshot.newBuilder()
                .setProfile(ShardProfile.newBuilder()
                        .setHost(name)
                        .setLobby(true)
                        .setHostsWorlds(true)
                        .setBehindProxy(true)
                        .setDefaultWorld(HOME)
                        .setMaxPlayers(100)
                        .setMaxWorlds(200)
                        .setFingerprint(Fingerprint.newBuilder().setDigest(Cluster.FINGERPRINT)))
                .addWorlds(WorldState.newBuilder().setName(HOME));
        worlds.values().forEach(world -> snapshot.addWorlds(stateOf(world)));
        guests.forEach((player, guest) -> snapshot.addPlayers(stateOf(player, guest.world())));
        return snapshot.build();
    }

    private static PlayerState stateOf(String player, String world) {
        return PlayerState.newBuilder()
                .setName(player)
                .setWorld(world)
                .setAlive(true)
                .build();
    }

    private static WorldState stateOf(Placement placement) {
        return WorldState.newBuilder()
                .setName(placement.getWorld())
                .setPlacementId(placement.getId())
                .setLasting(placement.getSpec().getLasting())
                .build();
    }
}

package dev.atoll.coordinator.simulation;

import dev.atoll.v1.ApplyGamesRequest;
import dev.atoll.v1.CreateWorldRequest;
import dev.atoll.v1.DeleteWorldRequest;
import dev.atoll.v1.GameFile;
import dev.atoll.v1.GameServiceGrpc;
import dev.atoll.v1.Placement;
import dev.atoll.v1.PlayerServiceGrpc;
import dev.atoll.v1.SendPlayerRequest;
import dev.atoll.v1.SetDrainingRequest;
import dev.atoll.v1.ShardServiceGrpc;
import dev.atoll.v1.WorldServiceGrpc;
import dev.atoll.v1.WorldSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What the operator and the players do. */
final class Traffic {
    static final List<String> PLAYERS = List.of("Ann", "Bob", "Cy", "Di");
    /** The shard whose stored drain serves as a value that is written and read back. */
    static final String DRAINED = "c";

    private static final String GAME = "{name: duel, min-players: 1, max-players: 2, countdown: 0, warm-pool: 1}";

    private final Cluster cluster;
    private final Timeline time;
    private final Operator operator;
    private final List<CreateWorldRequest> requests = new ArrayList<>();
    private boolean draining;
    private boolean drainKnown = true;
    private boolean drainUnderWay;

    Traffic(Cluster cluster, Operator operator) {
        this.cluster = cluster;
        this.time = cluster.time;
        this.operator = operator;
        ApplyGamesRequest game = ApplyGamesRequest.newBuilder()
                .addFiles(GameFile.newBuilder().setSource("duel.yml").setText(GAME))
                .build();
        operator.await(GameServiceGrpc.getApplyGamesMethod(), game).orElseThrow();
        PLAYERS.forEach(this::join);
    }

    /** What was last acknowledged, unless a later request may have changed it. */
    Optional<Boolean> drain() {
        return drainKnown ? Optional.of(draining) : Optional.empty();
    }

    void act() {
        String player = time.pick(PLAYERS);
        switch (time.random().nextInt(12)) {
            case 0, 1, 2 -> create();
            case 3 -> repeat();
            case 4 -> delete();
            case 5, 6 -> send(player);
            case 7 -> join(player);
            case 8 -> loginsOf(player).forEach(login -> login.proxy.quit(login));
            case 9 -> type(player, "play", "duel");
            case 10 -> type(player, time.chance(0.5) ? "leave" : "play", "");
            default -> toggleDrain();
        }
    }

    void type(String player, String command, String arguments) {
        time.note(player + " types /" + command + " " + arguments);
        loginsOf(player).forEach(login -> login.shard.type(player, command, arguments));
    }

    private void join(String player) {
        time.note(player + " logs in");
        if (!loginsOf(player).isEmpty()) {
            cluster.ledger.doubled(player);
        }
        time.pick(cluster.proxies).join(player);
    }

    private void create() {
        CreateWorldRequest request = CreateWorldRequest.newBuilder()
                .setKey("k" + requests.size())
                .setSpec(WorldSpec.newBuilder().setLasting(time.chance(0.5)))
                .build();
        requests.add(request);
        ask(request);
    }

    private void repeat() {
        if (!requests.isEmpty()) {
            ask(time.pick(requests));
        }
    }

    private void ask(CreateWorldRequest request) {
        time.note("create with the key " + request.getKey());
        operator.call(
                WorldServiceGrpc.getCreateWorldMethod(),
                request,
                outcome -> outcome.ifPresent(answers -> cluster.ledger.created(
                        request.getKey(), answers.get(0).getWorld().getPlacement())));
    }

    private void delete() {
        world().ifPresent(world -> {
            time.note("delete " + world.getWorld());
            // Its key is not used again: that could rightly make another world.
            requests.replaceAll(request -> request.getKey().equals(world.getKey())
                    ? request.toBuilder().setKey(request.getKey() + "+").build()
                    : request);
            cluster.ledger.deleting(world.getWorld());
            operator.call(
                    WorldServiceGrpc.getDeleteWorldMethod(),
                    DeleteWorldRequest.newBuilder().setName(world.getWorld()).build(),
                    outcome -> {});
        });
    }

    private void send(String player) {
        String world = world().filter(any -> time.chance(0.5))
                .map(Placement::getWorld)
                .orElseGet(() -> time.pick(cluster.shards).name());
        time.note("send " + player + " to " + world);
        operator.call(
                PlayerServiceGrpc.getSendPlayerMethod(),
                SendPlayerRequest.newBuilder().setPlayer(player).setWorld(world).build(),
                outcome -> {});
    }

    private void toggleDrain() {
        if (drainUnderWay) {
            return;
        }
        drainUnderWay = true;
        drainKnown = false;
        draining = !draining;
        time.note("set the drain to " + draining);
        operator.call(
                ShardServiceGrpc.getSetDrainingMethod(),
                SetDrainingRequest.newBuilder()
                        .setShard(DRAINED)
                        .setDraining(draining)
                        .build(),
                outcome -> {
                    // A request that got no answer may still be on its way, and would overwrite the next.
                    drainUnderWay = outcome.isEmpty();
                    drainKnown = outcome.isPresent();
                });
    }

    private Optional<Placement> world() {
        List<Placement> worlds = List.copyOf(cluster.ledger.promised());
        return worlds.isEmpty() ? Optional.empty() : Optional.of(time.pick(worlds));
    }

    private List<Login> loginsOf(String player) {
        return cluster.logins().stream()
                .filter(login -> login.player.equals(player))
                .toList();
    }
}

package dev.atoll.testbed.bench.simulated;

import com.google.protobuf.Any;
import com.google.protobuf.Empty;
import com.google.protobuf.Message;
import dev.atoll.common.Refusal;
import dev.atoll.common.link.Bodies;
import dev.atoll.common.registry.Fingerprints;
import dev.atoll.v1.Authority;
import dev.atoll.v1.BuildWorld;
import dev.atoll.v1.Call;
import dev.atoll.v1.CommandBook;
import dev.atoll.v1.CommandGrammar;
import dev.atoll.v1.CommandOutcome;
import dev.atoll.v1.DescribeCommands;
import dev.atoll.v1.Failure;
import dev.atoll.v1.Frame;
import dev.atoll.v1.GameMode;
import dev.atoll.v1.Hello;
import dev.atoll.v1.LinkServiceGrpc;
import dev.atoll.v1.Load;
import dev.atoll.v1.Origin;
import dev.atoll.v1.Placement;
import dev.atoll.v1.PlayerState;
import dev.atoll.v1.Reach;
import dev.atoll.v1.Reply;
import dev.atoll.v1.RouteCommand;
import dev.atoll.v1.RouteResult;
import dev.atoll.v1.RunCommand;
import dev.atoll.v1.RunResult;
import dev.atoll.v1.ShardDelta;
import dev.atoll.v1.ShardProfile;
import dev.atoll.v1.ShardSnapshot;
import dev.atoll.v1.Slot;
import dev.atoll.v1.SlotKind;
import dev.atoll.v1.SlotList;
import dev.atoll.v1.WorldState;
import io.grpc.Channel;
import io.grpc.stub.StreamObserver;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * A shard with no engine and no tick, which answers at once. It does as little as the protocol allows, because its work
 * is added to both sides of a comparison and brings their ratio nearer to 1. Confined to its fleet's thread.
 */
final class SimulatedShard implements StreamObserver<Frame> {
    private static final long CALL_MILLIS = 60_000;
    private static final Authority CONSOLE = Authority.newBuilder()
            .setName("CONSOLE")
            .setConsole(true)
            .setOperator(true)
            .setReach(Reach.REACH_ANYWHERE)
            .build();
    private static final CommandBook COMMANDS = CommandBook.newBuilder()
            .addCommands(CommandGrammar.newBuilder()
                    .setName("xp")
                    .addLabels("xp")
                    .addPermissions("nukkit.command.xp")
                    .setBuiltIn(true)
                    .addOverloads(SlotList.newBuilder()
                            .addSlots(Slot.newBuilder().setKind(SlotKind.SLOT_KIND_NUMBER))
                            .addSlots(Slot.newBuilder().setKind(SlotKind.SLOT_KIND_TARGET))))
            .build();
    private static final Load LOAD = Load.newBuilder()
            .setTickMillis(5)
            .setHeapUsedBytes(300 << 20)
            .setHeapMaxBytes(1 << 30)
            .build();
    private static final RunResult RAN = RunResult.newBuilder()
            .setSucceeded(true)
            .addOutput("Gave experience")
            .build();

    private final String name;
    private final Ledger ledger;
    private final Consumer<Throwable> broken;
    private final List<PlayerState> players;
    private final Set<String> playerNames;
    private final List<String> worlds = new ArrayList<>();
    private final Map<String, CompletableFuture<Any>> calls = new HashMap<>();
    private final CompletableFuture<Long> welcome = new CompletableFuture<>();
    private final StreamObserver<Frame> link;
    private long sequence;
    private long callCount;
    private int moveCount;

    /** {@code broken} is told if the link ends. It is never made again, as that would hide an overload. */
    SimulatedShard(int number, Channel channel, Ledger ledger, Consumer<Throwable> broken) {
        this.name = Population.shardName(number);
        this.ledger = ledger;
        this.broken = broken;
        this.players = Population.of(number);
        this.playerNames = players.stream().map(PlayerState::getName).collect(Collectors.toSet());
        this.link = LinkServiceGrpc.newStub(channel).linkShard(this);
        ShardSnapshot snapshot = ShardSnapshot.newBuilder()
                .setProfile(ShardProfile.newBuilder()
                        .setHost("127.0.0.1")
                        .setEngine("simulated")
                        .setLobby(true)
                        .setHostsWorlds(true)
                        .setDefaultWorld(Population.WORLD)
                        .setDefaultGameMode(GameMode.GAME_MODE_SURVIVAL)
                        .setMaxPlayers(2 * Population.PER_SHARD)
                        .setMaxWorlds(100_000)
                        .setMaxTickingChunks(1024)
                        .setFingerprint(Fingerprints.of(Map.of())))
                .setLoad(LOAD)
                .addWorlds(WorldState.newBuilder().setName(Population.WORLD))
                .addAllPlayers(players)
                .build();
        link.onNext(Frame.newBuilder()
                .setHello(Hello.newBuilder()
                        .setName(name)
                        .setInstance(UUID.randomUUID().toString())
                        .setSnapshot(Any.pack(snapshot)))
                .build());
    }

    String name() {
        return name;
    }

    CompletableFuture<?> welcomed() {
        return welcome;
    }

    List<PlayerState> players() {
        return players;
    }

    /** Those that it was asked to build. */
    List<String> worlds() {
        return worlds;
    }

    void beat() {
        report(ShardDelta.newBuilder().setLoad(LOAD));
    }

    /** Reports a step of the next few players. For one of them a score changes too. */
    void move(int count) {
        ShardDelta.Builder delta = ShardDelta.newBuilder();
        int scorer = moveCount / players.size() % count;
        for (int i = 0; i < count; i++) {
            int index = moveCount++ % players.size();
            PlayerState before = players.get(index);
            PlayerState.Builder after = before.toBuilder()
                    .setPosition(before.getPosition().toBuilder()
                            .setX(before.getPosition().getX() + 2));
            if (i == scorer) {
                after.putScores("kills", before.getScoresOrThrow("kills") + 1);
            }
            players.set(index, after.build());
            delta.addPlayers(players.get(index));
        }
        report(delta);
    }

    /** Has a command routed as a plugin does, and completes when its result is back. */
    CompletableFuture<?> route(String line) {
        RouteCommand route = RouteCommand.newBuilder()
                .setCommand(line)
                .setSender(CONSOLE)
                .setOrigin(Origin.ORIGIN_PLUGIN)
                .setEpoch(welcome.join())
                .build();
        return call(route).thenAccept(body -> {
            RouteResult result = Bodies.unpack(body, RouteResult.class);
            if (result.getShardsCount() != 1
                    || result.getShards(0).getOutcome() != CommandOutcome.COMMAND_OUTCOME_SUCCEEDED) {
                throw new IllegalStateException("'" + line + "' ended as " + result);
            }
        });
    }

    /** Frames are handled in order, so the answer to any call, even a refusal, shows that all before it were. */
    CompletableFuture<Boolean> handled() {
        return call(Empty.getDefaultInstance()).handle((answer, refusal) -> true);
    }

    @Override
    public void onNext(Frame frame) {
        switch (frame.getKindCase()) {
            case WELCOME -> welcome.complete(frame.getWelcome().getEpoch());
            case CALL -> link.onNext(answer(frame.getCall()));
            case REPLY -> settle(frame.getReply());
            default -> {}
        }
    }

    @Override
    public void onError(Throwable failure) {
        broken.accept(failure);
        welcome.completeExceptionally(failure);
        List.copyOf(calls.values()).forEach(call -> call.completeExceptionally(failure));
    }

    @Override
    public void onCompleted() {
        onError(new IllegalStateException("the link of " + name + " was closed"));
    }

    private CompletableFuture<Any> call(Message body) {
        String id = Long.toString(++callCount);
        CompletableFuture<Any> reply = new CompletableFuture<>();
        calls.put(id, reply);
        link.onNext(Frames.call(id, body, CALL_MILLIS));
        return reply;
    }

    private Frame answer(Call call) {
        Any body = call.getBody();
        if (body.isSameTypeAs(RunCommand.getDefaultInstance())) {
            ledger.run(Bodies.unpack(body, RunCommand.class).getLine(), playerNames);
            return Frames.reply(call.getId(), RAN);
        }
        if (body.isSameTypeAs(BuildWorld.getDefaultInstance())) {
            Placement placement = Bodies.unpack(body, BuildWorld.class).getPlacement();
            worlds.add(placement.getWorld());
            report(ShardDelta.newBuilder()
                    .addWorlds(WorldState.newBuilder()
                            .setName(placement.getWorld())
                            .setPlacementId(placement.getId())));
            return Frames.reply(call.getId(), Empty.getDefaultInstance());
        }
        if (body.isSameTypeAs(DescribeCommands.getDefaultInstance())) {
            return Frames.reply(call.getId(), COMMANDS);
        }
        Failure unknown =
                Refusal.refused(body.getTypeUrl() + " is not supported there").toFailure();
        return Frame.newBuilder()
                .setReply(Reply.newBuilder().setId(call.getId()).setFailure(unknown))
                .build();
    }

    private void settle(Reply reply) {
        CompletableFuture<Any> call = calls.remove(reply.getId());
        if (call == null) {
            broken.accept(new IllegalStateException(name + " got a reply to no call of its own"));
        } else if (reply.hasFailure()) {
            call.completeExceptionally(Refusal.from(reply.getFailure()));
        } else {
            call.complete(reply.getBody());
        }
    }

    private void report(ShardDelta.Builder delta) {
        link.onNext(Frame.newBuilder()
                .setNotice(Any.pack(delta.setSequence(++sequence).build()))
                .build());
    }
}

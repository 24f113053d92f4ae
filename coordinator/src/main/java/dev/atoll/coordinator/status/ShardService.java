package dev.atoll.coordinator.status;

import dev.atoll.common.Refusal;
import dev.atoll.coordinator.players.Players;
import dev.atoll.coordinator.rpc.Rpc;
import dev.atoll.coordinator.shards.Shards;
import dev.atoll.coordinator.worlds.Placements;
import dev.atoll.coordinator.worlds.Worlds;
import dev.atoll.v1.ForgetShardRequest;
import dev.atoll.v1.ForgetShardResponse;
import dev.atoll.v1.ListShardsRequest;
import dev.atoll.v1.ListShardsResponse;
import dev.atoll.v1.SetDrainingRequest;
import dev.atoll.v1.SetDrainingResponse;
import dev.atoll.v1.Shard;
import dev.atoll.v1.ShardProfile;
import dev.atoll.v1.ShardServiceGrpc;
import dev.atoll.v1.ShardStatus;
import io.grpc.stub.StreamObserver;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Lists, drains and forgets shards for an operator. */
public final class ShardService extends ShardServiceGrpc.ShardServiceImplBase {
    private final Shards shards;
    private final Players players;
    private final Placements placements;
    private final Worlds worlds;

    public ShardService(Shards shards, Players players, Placements placements, Worlds worlds) {
        this.shards = shards;
        this.players = players;
        this.placements = placements;
        this.worlds = worlds;
    }

    @Override
    public void listShards(ListShardsRequest request, StreamObserver<ListShardsResponse> response) {
        Rpc.answerNow(
                response,
                () -> ListShardsResponse.newBuilder().addAllShards(list()).build());
    }

    @Override
    public void setDraining(SetDrainingRequest request, StreamObserver<SetDrainingResponse> response) {
        Rpc.answer(
                response,
                () -> shards.setDraining(request.getShard(), request.getDraining())
                        .thenApply(done -> SetDrainingResponse.newBuilder()
                                .setShard(describe(request.getShard()))
                                .build()));
    }

    @Override
    public void forgetShard(ForgetShardRequest request, StreamObserver<ForgetShardResponse> response) {
        String name = request.getShard();
        Rpc.answer(response, () -> {
            if (shards.find(name).isPresent()) {
                throw Refusal.refused("shard " + name + " is connected; stop it first");
            }
            if (!known().contains(name)) {
                throw Refusal.notFound("nothing is recorded about a shard named " + name);
            }
            return worlds.forget(name)
                    .thenCompose(done -> shards.forget(name))
                    .thenApply(done -> ForgetShardResponse.getDefaultInstance());
        });
    }

    List<Shard> list() {
        return known().stream().map(this::describe).toList();
    }

    private Set<String> known() {
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        shards.all().forEach(shard -> names.add(shard.name()));
        placements.all().forEach(placement -> names.add(placement.getShard()));
        names.addAll(shards.recorded());
        return names;
    }

    private Shard describe(String name) {
        return shards.find(name)
                .map(live -> Shard.newBuilder()
                        .setName(live.name())
                        .setStatus(live.status())
                        .setProfile(withoutParts(live.profile()))
                        .setLoad(live.load())
                        .setPlayers(players.countOn(live))
                        .setWorlds(live.worlds().size())
                        .setTickingChunks(live.tickingChunks()))
                .orElseGet(() -> Shard.newBuilder()
                        .setName(name)
                        .setStatus(ShardStatus.SHARD_STATUS_OFFLINE)
                        .setWorlds(placements.on(name).size()))
                .build();
    }

    /** Every block of every shard would make the list too large for one message. */
    static ShardProfile withoutParts(ShardProfile profile) {
        return profile.toBuilder()
                .setFingerprint(profile.getFingerprint().toBuilder().clearParts())
                .build();
    }
}

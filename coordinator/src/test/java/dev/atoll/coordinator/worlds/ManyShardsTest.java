package dev.atoll.coordinator.worlds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.atoll.coordinator.testing.SimulatedShard;
import dev.atoll.coordinator.testing.TestNetwork;
import dev.atoll.v1.CreateWorldRequest;
import dev.atoll.v1.DeleteWorldRequest;
import dev.atoll.v1.ExplainPlacementRequest;
import dev.atoll.v1.Load;
import dev.atoll.v1.PlacementPolicy;
import dev.atoll.v1.ShardVerdict;
import dev.atoll.v1.World;
import dev.atoll.v1.WorldServiceGrpc;
import dev.atoll.v1.WorldSpec;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ManyShardsTest {
    @RegisterExtension
    final TestNetwork network = new TestNetwork();

    /** A placement passes over shards that cannot be among the best three. An explanation weighs them all. */
    @Test
    void aPlacementFindsTheBestOfAllShardsAsTheirLoadsChange() {
        List<SimulatedShard> shards = IntStream.range(0, 7)
                .mapToObj(number -> network.shard("s" + number))
                .toList();
        Random random = new Random(1);

        network.client(TestNetwork.ADMIN_TOKEN).call(channel -> {
            var worlds = WorldServiceGrpc.newBlockingStub(channel);
            for (int step = 0; step < 60; step++) {
                shards.get(random.nextInt(shards.size()))
                        .load(Load.newBuilder()
                                .setTickMillis(random.nextInt(45))
                                .build());
                shards.get(random.nextInt(shards.size())).join("Player" + step);
                CreateWorldRequest request = CreateWorldRequest.newBuilder()
                        .setSpec(WorldSpec.newBuilder()
                                .setPolicy(
                                        random.nextBoolean()
                                                ? PlacementPolicy.PLACEMENT_POLICY_PACK
                                                : PlacementPolicy.PLACEMENT_POLICY_SPREAD))
                        .build();
                List<ShardVerdict> all = worlds.explainPlacement(ExplainPlacementRequest.newBuilder()
                                .setProposal(request)
                                .build())
                        .getVerdictsList();

                World world = worlds.createWorld(request).getWorld();

                assertThat(all).hasSameSizeAs(shards);
                assertThat(world.getPlacement().getVerdictsList()).isEqualTo(all.subList(0, 3));
                if (random.nextBoolean()) {
                    worlds.deleteWorld(DeleteWorldRequest.newBuilder()
                            .setName(world.getName())
                            .build());
                }
            }
            return true;
        });
    }
}

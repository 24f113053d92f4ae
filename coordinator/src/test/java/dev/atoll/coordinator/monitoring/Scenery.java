package dev.atoll.coordinator.monitoring;

import dev.atoll.coordinator.testing.SimulatedShard;
import dev.atoll.coordinator.testing.TestNetwork;
import dev.atoll.v1.Load;
import dev.atoll.v1.ShardRegistry;
import dev.atoll.v1.TickingArea;
import dev.atoll.v1.WorldState;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Things for a network to show. */
public final class Scenery {
    private Scenery() {}

    /** As a real shard does once it has connected, with nothing published. */
    public static void reportRegistry(SimulatedShard shard, String... problems) {
        shard.onLoop(() -> {
            shard.link()
                    .coordinator()
                    .notice(ShardRegistry.newBuilder()
                            .addAllProblems(List.of(problems))
                            .build());
            return true;
        });
    }

    /** A game that needs three players. */
    public static void applyGame(TestNetwork network, Path folder, String name) throws IOException {
        network.json(
                "game",
                "apply",
                Files.writeString(folder.resolve(name + ".yml"), "{name: " + name + ", min-players: 3, warm-pool: 0}")
                        .toString());
    }

    /** With a ticking area of 2 by 3 chunks. */
    public static WorldState farm() {
        return WorldState.newBuilder()
                .setName("farm")
                .setLoadedChunks(40)
                .addTickingAreas(TickingArea.newBuilder()
                        .setName("wheat")
                        .setMinChunkX(-1)
                        .setMaxChunkZ(2))
                .build();
    }

    public static Load load(double tickMillis) {
        return Load.newBuilder()
                .setTickMillis(tickMillis)
                .setHeapUsedBytes(256 << 20)
                .setHeapMaxBytes(1 << 30)
                .build();
    }
}

package dev.atoll.coordinator.cli;

import dev.atoll.common.Words;
import dev.atoll.coordinator.cli.support.Terminal;
import dev.atoll.v1.AwaitDrainedRequest;
import dev.atoll.v1.AwaitDrainedResponse;
import dev.atoll.v1.DrainServiceGrpc;

/** Waits for a draining shard to empty, and says what is left each time that changes. */
final class DrainWait {
    private static final long ROUND_MILLIS = 2000;

    private DrainWait() {}

    static void until(Terminal terminal, String shard) {
        AwaitDrainedRequest request = AwaitDrainedRequest.newBuilder()
                .setShard(shard)
                .setWaitMillis(ROUND_MILLIS)
                .build();
        AwaitDrainedResponse shown = AwaitDrainedResponse.getDefaultInstance();
        while (true) {
            AwaitDrainedResponse left = terminal.client()
                    .call(channel -> DrainServiceGrpc.newBlockingStub(channel).awaitDrained(request));
            if (left.getEmpty()) {
                return;
            }
            if (!left.equals(shown)) {
                terminal.progress("Waiting for " + Words.count(left.getPlayers(), "player") + " and "
                        + Words.count(left.getGameWorlds(), "game world") + " to leave " + shard + ".");
            }
            shown = left;
        }
    }
}

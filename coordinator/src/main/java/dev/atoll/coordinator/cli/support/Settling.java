package dev.atoll.coordinator.cli.support;

import dev.atoll.v1.GetOverviewRequest;
import dev.atoll.v1.Overview;
import dev.atoll.v1.OverviewServiceGrpc;
import io.grpc.Channel;
import java.time.Duration;
import java.util.function.Supplier;

/** A new leader knows too little for the first seconds, while the shards reconnect. */
public final class Settling {
    private static final Duration LIMIT = Duration.ofSeconds(30);

    private Settling() {}

    /** Returns the overview once that time is over. */
    public static Overview over(Channel channel) {
        Supplier<Overview> overview =
                () -> OverviewServiceGrpc.newBlockingStub(channel).getOverview(GetOverviewRequest.getDefaultInstance());
        Waiting.until(LIMIT, () -> !overview.get().getSettling());
        return overview.get();
    }
}

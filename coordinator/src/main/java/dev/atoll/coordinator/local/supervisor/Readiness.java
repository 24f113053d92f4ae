package dev.atoll.coordinator.local.supervisor;

import dev.atoll.common.Address;
import dev.atoll.common.Refusal;
import dev.atoll.coordinator.cli.support.Client;
import dev.atoll.coordinator.cli.support.Unreachable;
import dev.atoll.coordinator.local.process.Launch;
import dev.atoll.coordinator.local.process.Ports;
import dev.atoll.coordinator.local.process.Role;
import dev.atoll.coordinator.local.servers.RedisSetup;
import dev.atoll.coordinator.local.servers.Secrets;
import dev.atoll.v1.GetStatusRequest;
import dev.atoll.v1.GetStatusResponse;
import dev.atoll.v1.ListShardsRequest;
import dev.atoll.v1.Shard;
import dev.atoll.v1.ShardServiceGrpc;
import dev.atoll.v1.ShardStatus;
import dev.atoll.v1.StatusServiceGrpc;
import java.io.IOException;
import java.net.Socket;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Asks each process whether it can do its job yet. */
final class Readiness {
    static final String UNLINKED = "it runs, but its Atoll plugin has not reported to the coordinator";

    private static final Duration DEADLINE = Duration.ofSeconds(5);

    private final Client client;
    private final Secrets secrets;

    Readiness(List<Launch> launches, Secrets secrets) {
        List<Address> coordinators = launches.stream()
                .filter(launch -> launch.role() == Role.COORDINATOR)
                .map(launch -> Ports.address(launch.port()))
                .toList();
        this.client = new Client(coordinators, secrets.admin());
        this.secrets = secrets;
    }

    Client client() {
        return client;
    }

    /** What the process has yet to do, or empty once it is ready. The cheap questions come first. */
    Optional<String> lack(Launch launch, Consumer<Shard> readyShard) {
        if (launch.role() == Role.REDIS) {
            return unless(RedisSetup.answers(launch.port(), secrets.redis()), "it does not answer");
        }
        boolean listening = launch.role() == Role.COORDINATOR
                ? accepts(launch.port())
                : RakNetPing.gameVersion(launch.port()).isPresent();
        if (!listening) {
            return Optional.of("it does not answer on port " + launch.port());
        }
        try {
            return switch (launch.role()) {
                case SHARD -> {
                    Optional<Shard> shard = shard(launch.name());
                    shard.ifPresent(readyShard);
                    yield unless(shard.isPresent(), UNLINKED);
                }
                case PROXY -> unless(status().getProxiesList().contains(launch.name()), UNLINKED);
                default -> unless(status().getRedisReachable(), "it cannot reach Redis");
            };
        } catch (Unreachable | Refusal e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }

    /** A drained shard stays so across restarts, and has started as well as it ever will. */
    private Optional<Shard> shard(String name) {
        return client
                .call(
                        DEADLINE,
                        channel -> ShardServiceGrpc.newBlockingStub(channel)
                                .listShards(ListShardsRequest.getDefaultInstance()))
                .getShardsList()
                .stream()
                .filter(shard -> shard.getName().equals(name))
                .filter(shard -> shard.getStatus() == ShardStatus.SHARD_STATUS_READY
                        || shard.getStatus() == ShardStatus.SHARD_STATUS_DRAINING)
                .findFirst();
    }

    private GetStatusResponse status() {
        return client.call(
                DEADLINE,
                channel -> StatusServiceGrpc.newBlockingStub(channel).getStatus(GetStatusRequest.getDefaultInstance()));
    }

    private static boolean accepts(int port) {
        try (Socket socket = new Socket()) {
            socket.connect(Ports.socket(port), 1_000);
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private static Optional<String> unless(boolean ready, String lack) {
        return ready ? Optional.empty() : Optional.of(lack);
    }
}

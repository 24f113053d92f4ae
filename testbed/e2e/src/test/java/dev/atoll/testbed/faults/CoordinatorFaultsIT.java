package dev.atoll.testbed.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.atoll.common.link.Access;
import dev.atoll.common.link.Channels;
import dev.atoll.testbed.Patience;
import dev.atoll.testbed.bot.Bot;
import dev.atoll.testbed.network.Thorough;
import dev.atoll.v1.GetStatusRequest;
import dev.atoll.v1.SetDrainingRequest;
import dev.atoll.v1.ShardServiceGrpc;
import dev.atoll.v1.StatusServiceGrpc;
import io.grpc.ManagedChannel;
import io.lettuce.core.RedisClient;
import java.io.IOException;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@Thorough
@ExtendWith(Faults.class)
class CoordinatorFaultsIT {
    @Test
    void aStandbyTakesOverFromAKilledLeaderAndAMatchGoesOn(Trial trial, FaultNetwork faults) throws IOException {
        Bot player = trial.joinMatch();
        long epoch = faults.epoch();
        String leader = faults.leader();

        Stopwatch watch = new Stopwatch();
        trial.network.process(leader).kill();
        awaitTakeover(trial, epoch);
        watch.record("Leader killed", "Every plugin is linked to a new leader");

        trial.awaitChurn();
        assertThat(trial.matches()).singleElement().asString().contains("running", player.name());
        assertThat(player.disconnectReason()).isEmpty();
    }

    @Test
    void aStandbyTakesOverFromAFrozenLeaderWhichThenWritesNothing(Trial trial, FaultNetwork faults) {
        long epoch = faults.epoch();
        String leader = faults.leader();
        String token = FaultNetwork.read(trial.network.home().resolve("token")).strip();
        ManagedChannel channel = Channels.open(faults.addressOf(leader), Access.plain(token));
        trial.afterwards(channel::shutdownNow);
        StatusServiceGrpc.newBlockingStub(channel).getStatus(GetStatusRequest.getDefaultInstance());

        Trial.Thaw thaw = trial.freeze(leader);
        Stopwatch watch = new Stopwatch();
        // This waits in its socket, and is the first thing that it sees when it runs again.
        Future<?> stale = ShardServiceGrpc.newFutureStub(channel)
                .setDraining(SetDrainingRequest.newBuilder()
                        .setShard(trial.first)
                        .setDraining(true)
                        .build());
        awaitTakeover(trial, epoch);
        watch.record("Leader frozen", "Every plugin is linked to a new leader");
        trial.cli.json("exec", "tell @a under new management");
        trial.anchor().awaitChat("under new management");
        thaw.run();

        assertThat(stale).failsWithin(Patience.BOUND);
        faults.awaitWhole();
        assertThat(faults.leader()).isNotEqualTo(leader);
        try (RedisClient redis = RedisClient.create(faults.setting(leader, "redis"));
                var connection = redis.connect()) {
            assertThat(connection.sync().exists("atoll:fence")).isOne();
            assertThat(connection.sync().hkeys("atoll:table:shards")).isEmpty();
        }
    }

    @Test
    void withNoCoordinatorPlayGoesOnAndJoinsReachALobby(Trial trial, FaultNetwork faults) {
        String leader = faults.leader();
        String standby = FaultNetwork.COORDINATORS.get(1 - FaultNetwork.COORDINATORS.indexOf(leader));
        trial.holdDown(standby);
        Trial.Thaw thaw = trial.holdDown(leader);

        trial.awaitPlay();
        Bot newcomer = trial.connect(trial.profile(), trial.network.port()).awaitSpawn();
        newcomer.awaitFloor();

        Stopwatch watch = new Stopwatch();
        thaw.run();
        Patience.await("the newcomer to be listed")
                .until(() -> trial.shardOf(newcomer).isPresent());
        trial.network.awaitWhole();
        watch.record("No coordinator", "From the start of one until every plugin is linked");
    }

    @Test
    void allPluginsReconnectAtOnceAndNothingChanges(Trial trial, FaultNetwork faults) throws IOException {
        Bot player = trial.joinMatch();
        String leader = faults.leader();
        int plugins = trial.proxied() ? 3 : 2;

        for (int round = 0; round < 3; round++) {
            long before = links(trial, leader);
            Stopwatch watch = new Stopwatch();
            faults.relays().forEach(Relay::breakConnections);
            Patience.await("every plugin to link again").until(() -> links(trial, leader) >= before + plugins);
            watch.record("All links broken at once", "Every plugin is linked again");
        }

        assertThat(trial.matches()).singleElement().asString().contains("running", player.name());
        trial.awaitOn(player, trial.second);
    }

    private static long links(Trial trial, String coordinator) {
        return trial.log(coordinator)
                .lines()
                .filter(line -> line.endsWith(" connected"))
                .count();
    }

    private static void awaitTakeover(Trial trial, long epoch) {
        trial.awaitStatus("a new leader", status -> status.path("epoch").asLong() > epoch);
        trial.network.awaitWhole();
    }
}

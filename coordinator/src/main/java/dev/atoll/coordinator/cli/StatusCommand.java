package dev.atoll.coordinator.cli;

import dev.atoll.coordinator.cli.support.Terminal;
import dev.atoll.v1.GetStatusRequest;
import dev.atoll.v1.GetStatusResponse;
import dev.atoll.v1.StatusServiceGrpc;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code atoll status}. */
@Command(name = "status", description = "Show the network at a glance.")
final class StatusCommand implements Runnable {
    record View(
            String leader,
            long epoch,
            boolean redisReachable,
            int shards,
            int readyShards,
            List<String> proxies,
            int worlds,
            int players,
            boolean maintenance) {}

    @Mixin
    private final Terminal terminal = new Terminal();

    @Override
    public void run() {
        GetStatusResponse status = terminal.client()
                .call(channel ->
                        StatusServiceGrpc.newBlockingStub(channel).getStatus(GetStatusRequest.getDefaultInstance()));
        View view = new View(
                status.getLeader(),
                status.getEpoch(),
                status.getRedisReachable(),
                status.getShards(),
                status.getReadyShards(),
                status.getProxiesList(),
                status.getWorlds(),
                status.getPlayers(),
                status.getMaintenance());
        terminal.print(
                view,
                String.join(
                                "\n",
                                "Leader   " + view.leader() + " (epoch " + view.epoch() + ")",
                                "Redis    "
                                        + (view.redisReachable()
                                                ? "reachable"
                                                : "NOT reachable: nothing durable can change"),
                                "Shards   " + view.readyShards() + " ready of " + view.shards(),
                                "Proxies  " + (view.proxies().isEmpty() ? "none" : String.join(", ", view.proxies())),
                                "Worlds   " + view.worlds(),
                                "Players  " + view.players())
                        + (view.maintenance() ? "\nLogins   refused for maintenance" : ""));
    }
}

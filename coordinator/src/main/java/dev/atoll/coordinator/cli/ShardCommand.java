package dev.atoll.coordinator.cli;

import dev.atoll.common.Address;
import dev.atoll.common.Words;
import dev.atoll.coordinator.cli.support.Table;
import dev.atoll.coordinator.cli.support.Terminal;
import dev.atoll.v1.ForgetShardRequest;
import dev.atoll.v1.ListShardsRequest;
import dev.atoll.v1.ListShardsResponse;
import dev.atoll.v1.Load;
import dev.atoll.v1.SetDrainingRequest;
import dev.atoll.v1.Shard;
import dev.atoll.v1.ShardProfile;
import dev.atoll.v1.ShardServiceGrpc;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code atoll shard ...}. */
@Command(name = "shard", description = "List, drain and forget shards.")
final class ShardCommand {
    record View(
            String name,
            String state,
            String host,
            int port,
            String fingerprint,
            String engine,
            String engineVersion,
            String minGameVersion,
            String maxGameVersion,
            boolean lobby,
            boolean hostsWorlds,
            Map<String, String> labels,
            int players,
            int maxPlayers,
            int worlds,
            int tickingChunks,
            double tickMillis,
            long heapUsedBytes,
            long heapMaxBytes) {
        static View of(Shard shard) {
            ShardProfile profile = shard.getProfile();
            Load load = shard.getLoad();
            return new View(
                    shard.getName(),
                    Words.of(shard.getStatus()),
                    profile.getHost(),
                    profile.getPort(),
                    profile.getFingerprint().getDigest(),
                    profile.getEngine(),
                    profile.getEngineVersion(),
                    profile.getMinGameVersion(),
                    profile.getMaxGameVersion(),
                    profile.getLobby(),
                    profile.getHostsWorlds(),
                    new TreeMap<>(profile.getLabelsMap()),
                    shard.getPlayers(),
                    profile.getMaxPlayers(),
                    shard.getWorlds(),
                    shard.getTickingChunks(),
                    load.getTickMillis(),
                    load.getHeapUsedBytes(),
                    load.getHeapMaxBytes());
        }
    }

    @Mixin
    private final Terminal terminal = new Terminal();

    @Command(name = "list", description = "List the shards.")
    void list() {
        ListShardsResponse response = call(stub -> stub.listShards(ListShardsRequest.getDefaultInstance()));
        terminal.print(
                response.getShardsList().stream().map(View::of).toList(),
                new Table<View>("No shard is connected.")
                        .column("NAME", View::name)
                        .column("STATE", View::state)
                        .column("ADDRESS", shard -> shard.port() == 0 ? "" : new Address(shard.host(), shard.port()))
                        .column("ENGINE", View::engine)
                        .column("PLAYERS", View::players)
                        .column("WORLDS", View::worlds)
                        .column("TICK", shard -> String.format(Locale.ROOT, "%.1f ms", shard.tickMillis()))
                        .column(
                                "HEAP",
                                shard -> (shard.heapUsedBytes() >> 20) + "/" + (shard.heapMaxBytes() >> 20) + " MiB")
                        .column("FINGERPRINT", View::fingerprint));
    }

    @Command(
            name = "drain",
            description = "Place nothing more on a shard, let its matches finish, and move its lobby's players.")
    void drain(
            @Parameters(paramLabel = "NAME", description = "The shard.") String name,
            @Option(names = "--wait", description = "Return once no player and no game's world is left on it.")
                    boolean wait) {
        setDraining(name, true, wait);
    }

    @Command(name = "undrain", description = "Let a shard take players and worlds again.")
    void undrain(@Parameters(paramLabel = "NAME", description = "The shard.") String name) {
        setDraining(name, false, false);
    }

    @Command(name = "forget", description = "Drop the records of a shard that will not return, and of its worlds.")
    void forget(@Parameters(paramLabel = "NAME", description = "The shard.") String name) {
        call(stub ->
                stub.forgetShard(ForgetShardRequest.newBuilder().setShard(name).build()));
        terminal.print(Map.of("name", name), "Forgot " + name + ".");
    }

    private void setDraining(String name, boolean draining, boolean wait) {
        SetDrainingRequest request = SetDrainingRequest.newBuilder()
                .setShard(name)
                .setDraining(draining)
                .build();
        View shard = View.of(call(stub -> stub.setDraining(request)).getShard());
        if (wait) {
            DrainWait.until(terminal, name);
            shard = View.of(call(stub -> stub.setDraining(request)).getShard());
        }
        terminal.print(shard, shard.name() + " is " + (wait ? "empty" : shard.state()) + ".");
    }

    private <T> T call(Function<ShardServiceGrpc.ShardServiceBlockingStub, T> request) {
        return terminal.client().call(channel -> request.apply(ShardServiceGrpc.newBlockingStub(channel)));
    }
}

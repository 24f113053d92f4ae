package dev.atoll.testbed.playerdata;

import static java.nio.file.StandardOpenOption.APPEND;

import dev.atoll.testbed.Checkout;
import dev.atoll.testbed.Patience;
import dev.atoll.testbed.bot.BotProfile;
import dev.atoll.testbed.network.Engines;
import dev.atoll.testbed.network.LocalNetwork;
import dev.atoll.testbed.network.ServerLogs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Two shards with no add-on, so that they restart quickly. They begin with no sync group, as in an older home. */
final class OwnNetwork implements AutoCloseable {
    static final String FIRST = "shard-1";
    static final String SECOND = "shard-2";
    private static final List<String> SHARDS = List.of(FIRST, SECOND);

    final LocalNetwork network =
            new LocalNetwork(Checkout.root().resolve("testbed/e2e/target/bounce"), Engines.fromSystemProperties());
    private ServerLogs logs;
    private boolean grouped;

    void start() {
        network.clear();
        for (String shard : SHARDS) {
            network.configure(shard + "/plugins/Atoll/config.yml", "coordinators: [127.0.0.1:1]\n");
        }
        // Long enough that a shard which is only slow is never passed over on a busy machine.
        network.configure("coordinator-1/config.yml", "player-data:\n  takeover-after: 45s\n");
        Runtime.getRuntime().addShutdownHook(new Thread(network::close));
        network.start(
                System.out::println,
                "--shard-plugin",
                Checkout.root().resolve("testbed/probe/target/atoll-probe.jar").toString());
        logs = new ServerLogs(network.logFolder());
    }

    /** Puts both shards in one group, if they are not yet. */
    void group() throws IOException {
        if (!grouped) {
            grouped = true;
            for (String shard : SHARDS) {
                Files.writeString(pluginFolder(shard).resolve("config.yml"), "\nsync-group: main\n", APPEND);
                network.process(shard).stop();
            }
            SHARDS.forEach(this::awaitReturn);
        }
    }

    Path pluginFolder(String shard) {
        return network.folderOf(shard).resolve("plugins/Atoll");
    }

    /** Returns once the shard owns the player's data. */
    Owner join(String name, String shard) {
        Owner owner = new Owner(network, network.join(BotProfile.named(name), shard));
        Patience.await(shard + " to own the data of " + name)
                .until(() -> network.cli().run("player", "history", name).exit() == 0
                        && owner.history().path("owner").asText().equals(shard));
        owner.probe("survival");
        return owner;
    }

    void awaitReturn(String shard) {
        network.process(shard).awaitRestart();
        network.awaitWhole();
    }

    List<String> newErrors() {
        return logs.newErrors();
    }

    static String otherThan(String shard) {
        return shard.equals(FIRST) ? SECOND : FIRST;
    }

    @Override
    public void close() {
        network.close();
    }
}

package dev.atoll.testbed.proxy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.atoll.testbed.Patience;
import dev.atoll.testbed.bot.Bot;
import dev.atoll.testbed.network.EndToEnd;
import dev.atoll.testbed.network.LocalNetwork;
import dev.atoll.testbed.network.NeedsProxy;
import dev.atoll.testbed.network.ServerProcess;
import dev.atoll.testbed.network.Testbed;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

@EndToEnd
@NeedsProxy
class ProxyIT {
    private final Testbed testbed;
    private final LocalNetwork network;

    ProxyIT(Testbed testbed) {
        this.testbed = testbed;
        this.network = testbed.network();
    }

    @Test
    void joinsGoToTheLeastLoadedLobby() {
        testbed.joinOn(testbed.firstShard());
        testbed.joinOn(testbed.firstShard());
        testbed.joinOn(testbed.firstShard());

        List<Bot> newcomers = List.of(testbed.join(), testbed.join());

        assertThat(newcomers).allSatisfy(bot -> {
            assertThat(network.awaitListed(bot).path("shard").asText()).isEqualTo(testbed.secondShard());
            assertThat(bot.dimensionChanges()).as("transfers on the way").isZero();
        });
    }

    @Test
    void aShardVanishesAndReappearsWithNoEditToTheConfiguration() throws IOException {
        String shard = testbed.secondShard();
        Bot bot = testbed.joinOn(testbed.firstShard());

        ServerProcess process = testbed.holdDown(shard);

        Patience.await("the proxy to drop the shard").until(() -> {
            bot.run("server " + shard);
            return bot.chat().contains("Server not found!");
        });
        assertThat(network.awaitListed(testbed.join()).path("shard").asText()).isEqualTo(testbed.firstShard());

        process.thaw();
        network.awaitWhole();

        Patience.await("the proxy to take the shard back").until(() -> {
            bot.run("server " + shard);
            return bot.dimensionChanges() > 0 && isOn(bot, shard);
        });
        testbed.awaitStanding(bot, shard, "world");
        assertThat(bot.connections()).isEqualTo(1);
        assertThat(Files.readString(network.folderOf("proxy-1").resolve("config.yml")))
                .doesNotContain(shard);
    }

    private boolean isOn(Bot bot, String shard) {
        return network.player(bot.name())
                .filter(row -> row.path("shard").asText().equals(shard))
                .isPresent();
    }
}

package dev.atoll.testbed.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.atoll.testbed.Patience;
import dev.atoll.testbed.bot.Bot;
import dev.atoll.testbed.bot.BotProfile;
import dev.atoll.testbed.network.EndToEnd;
import dev.atoll.testbed.network.LocalNetwork;
import dev.atoll.testbed.network.NeedsProxy;
import dev.atoll.testbed.network.Testbed;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Someone who can reach a shard's own port, and knows an operator's name. */
@EndToEnd
@NeedsProxy
class DirectLoginIT {
    static final String TURNED_AWAY = "Please join through this network's own address.";

    private final Testbed testbed;
    private final LocalNetwork network;

    DirectLoginIT(Testbed testbed) {
        this.testbed = testbed;
        this.network = testbed.network();
    }

    @ParameterizedTest
    @ValueSource(strings = {BotProfile.COMMON_VERSION, BotProfile.NEWEST_VERSION})
    void isTurnedAwayAndTheOperatorPlaysOn(String version) {
        assumeTrue(
                network.engines().isNukkitMot() || version.equals(BotProfile.COMMON_VERSION),
                "PowerNukkitX takes one game version");
        Patience.await("vouchers to be required")
                .until(() ->
                        testbed.cli().json("logins", "status").path("required").asBoolean());
        String shard = testbed.firstShard();
        BotProfile profile = testbed.profile().playing(version);
        Bot operator = testbed.joinOn(shard, profile);
        testbed.exec("op " + operator.name());
        testbed.afterwards(() -> testbed.cli().run("exec", "deop " + operator.name()));
        testbed.exec("give " + operator.name() + " diamond 7");

        Bot stranger = testbed.connect(
                profile, network.shard(shard).orElseThrow().path("port").asInt());

        assertThat(stranger.awaitDisconnect()).contains(TURNED_AWAY);
        assertThat(stranger.isSpawned()).isFalse();
        testbed.exec("tell " + operator.name() + " still yours");
        operator.awaitChat("still yours");
        // Each move is a new login to a shard, and needs a voucher of its own.
        for (String next : List.of(testbed.secondShard(), shard)) {
            testbed.cli().json("player", "send", operator.name(), next);
            testbed.awaitStanding(operator, next, "world");
        }
        operator.await("have the diamonds", () -> operator.inventory().stream().anyMatch(stack -> stack.count() == 7));
        assertThat(operator.connections()).isEqualTo(1);
    }
}

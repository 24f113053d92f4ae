package dev.atoll.coordinator.maintenance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Iterables;
import dev.atoll.common.operations.Restrictions;
import dev.atoll.coordinator.testing.SimulatedShard;
import dev.atoll.coordinator.testing.TestNetwork;
import dev.atoll.v1.KickPlayer;
import dev.atoll.v1.RestrictLogins;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class MaintenanceTest {
    @RegisterExtension
    final TestNetwork network = new TestNetwork().messages("maintenance: {screen: 'Closed: {message}'}");

    @Test
    void itOutlastsTheLeaderAndReachesShardsThatComeLater() {
        SimulatedShard early = shard("early");
        early.join("Steve");

        JsonNode on = network.json("maintenance", "on", "--message", "Back at {six}", "--allow", "Sunny Day");

        assertThat(on.get("warnings")).isEmpty();
        assertThat(Restrictions.refusal(terms(early), "Alex")).contains("Closed: Back at {six}");
        assertThat(Restrictions.refusal(terms(early), "SUNNY day")).isEmpty();
        assertThat(early.received(KickPlayer.class)).isEmpty();

        network.restartCoordinator();
        SimulatedShard late = shard("late");
        await().untilAsserted(
                        () -> assertThat(late.received(RestrictLogins.class)).containsExactly(terms(early)));
        assertThat(network.cli("status").out()).contains("refused for maintenance");

        network.json("maintenance", "off");
        assertThat(Restrictions.refusal(terms(late), "Alex")).isEmpty();
        network.json("maintenance", "allow", "Alex", "sunny day");
        network.json("maintenance", "disallow", "ALEX");
        assertThat(network.json("maintenance", "on").get("allowed").toString()).isEqualTo("[\"sunny day\"]");
        assertThat(Restrictions.refusal(terms(late), "Alex")).contains("Closed: Please come back later.");
    }

    @Test
    void aKickSparesTheAllowedAndCatchesThoseWhoWereOnTheirWay() {
        SimulatedShard shard = shard("lobby");
        network.shard("outdated");
        List.of("Alex", "Steve").forEach(shard::join);

        JsonNode on = network.json("maintenance", "on", "--allow", "alex", "--kick");
        shard.join("Late");

        assertThat(on.get("kicked").asInt()).isEqualTo(1);
        assertThat(on.get("warnings").toString()).contains("outdated did not confirm", "is Atoll up to date?");
        await().untilAsserted(() -> assertThat(shard.received(KickPlayer.class))
                .extracting(KickPlayer::getPlayer)
                .containsExactly("Steve", "Late"));
    }

    @Test
    void badInputChangesNothing() {
        assertThat(network.cli("maintenance", "on", "--allow", "two\nlines").exit())
                .isEqualTo(2);
        assertThat(network.cli("maintenance", "on", "--message", "x".repeat(501))
                        .err())
                .contains("500 characters");
        assertThat(network.json("maintenance", "status").get("enabled").asBoolean())
                .isFalse();
    }

    private SimulatedShard shard(String name) {
        return network.shard(name, shard -> {
            shard.obey(RestrictLogins.class, terms -> {});
            shard.obey(KickPlayer.class, kick -> {});
        });
    }

    private static RestrictLogins terms(SimulatedShard shard) {
        return Iterables.getLast(shard.received(RestrictLogins.class));
    }
}

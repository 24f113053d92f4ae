package dev.atoll.coordinator.monitoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.atoll.common.registry.Fingerprints;
import dev.atoll.coordinator.testing.SimulatedShard;
import dev.atoll.coordinator.testing.TestNetwork;
import dev.atoll.coordinator.testing.TestRedis;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class MetricsTest {
    @RegisterExtension
    final TestNetwork network = new TestNetwork();

    private final Web web = Web.of(network);

    @TempDir
    Path folder;

    @Test
    void aScrapeCountsWhatIsThereAndHasAllThatTheDashboardTheAlertsAndTheManualName() throws IOException {
        SimulatedShard lobby = network.shard("lobby", shard -> shard.profile().setHostsWorlds(false));
        SimulatedShard host =
                network.shard("host", shard -> shard.profile().setLobby(false).setMaxWorlds(4));
        SimulatedShard gone = network.shard("gone");
        network.shard("hung").silent(true);
        SimulatedShard odd = network.shard(
                "odd", shard -> shard.profile().setFingerprint(Fingerprints.of(Map.of("block other:crate", "id 1"))));
        List.of(lobby, host, odd).forEach(Scenery::reportRegistry);
        network.json("shard", "drain", "odd");
        network.json("shard", "drain", "gone");
        gone.close();
        network.json("world", "create", "--shard", "host");
        host.world(Scenery.farm());
        host.load(Scenery.load(12.5));
        Scenery.applyGame(network, folder, "spleef");
        lobby.join("Alex");
        lobby.type("Alex", "play spleef");

        Map<String, Double> scrape = await().pollInterval(Duration.ofMillis(250))
                .until(web::settledScrape, series -> series.get("atoll_shards{state=\"unresponsive\"}") == 1);

        assertThat(scrape)
                .containsEntry("atoll_leader", 1.0)
                .containsEntry("atoll_players", 1.0)
                .containsEntry("atoll_lobbies_open", 1.0)
                .containsEntry("atoll_shards{state=\"ready\"}", 2.0)
                .containsEntry("atoll_shard_state{shard=\"gone\",state=\"offline\"}", 1.0)
                .containsEntry("atoll_shard_tick_seconds{shard=\"host\"}", 0.0125)
                .containsEntry("atoll_shard_ticking_chunks{shard=\"host\"}", 6.0)
                .containsEntry("atoll_queue_players{game=\"spleef\"}", 1.0)
                .containsEntry("atoll_capacity_world_slots{state=\"free\"}", 3.0)
                .containsEntry("atoll_capacity_player_slots{state=\"free\"}", 100.0)
                .containsEntry("atoll_capacity_used_ratio", 0.25)
                .containsEntry("atoll_registry_drifted_shards", 1.0)
                .containsEntry("atoll_events_total{type=\"shard.connected\"}", 5.0)
                .containsEntry("atoll_calls_seconds_count{code=\"OK\",method=\"SetDraining\"}", 2.0);
        assertThat(scrape.keySet()).noneMatch(series -> series.contains("Alex") || series.contains("farm"));
        assertThat(Queries.all())
                .hasSizeGreaterThan(30)
                .allSatisfy(query -> assertThat(Queries.missing(query, scrape.keySet()))
                        .as(query.expression())
                        .isEmpty());
        assertThat(Queries.missing(
                        new Queries.Query("max by (world) (atoll_shards{state=\"asleep\"}) / atoll_typo", "{{game}}"),
                        scrape.keySet()))
                .containsExactly("atoll_shards{state=\"asleep\"}", "atoll_typo", "the label world", "the label game");
        String manual = Files.readString(Path.of(System.getProperty("atoll.root"), "docs", "monitoring.md"));
        assertThat(Pattern.compile("`(atoll_\\w+)")
                        .matcher(manual)
                        .results()
                        .map(name -> name.group(1))
                        .collect(Collectors.toSet()))
                .containsExactlyInAnyOrderElementsOf(scrape.keySet().stream()
                        .filter(series -> series.startsWith("atoll_"))
                        .map(series -> series.replaceFirst("\\{.*", "")
                                .replaceFirst("(?<=seconds)_(bucket|count|sum|max)$", ""))
                        .collect(Collectors.toSet()));

        network.json("shard", "forget", "gone");
        network.json("game", "delete", "spleef");
        assertThat(web.scrape().keySet()).noneMatch(series -> series.contains("gone") || series.contains("spleef"));
    }

    @Test
    void onlyTheLeaderReportsOnTheNetworkAndADeposedOneStopsWhileItsCountersGoOn() {
        network.shard("lobby").join("Alex");
        Web standby = Web.of(network);
        network.standby();
        await().until(() -> standby.get("readyz").statusCode() == 200);
        assertThat(web.settledScrape()).containsEntry("atoll_players", 1.0);

        assertThat(standby.scrape())
                .containsEntry("atoll_leader", 0.0)
                .containsEntry("atoll_redis_reachable", 1.0)
                .doesNotContainKey("atoll_players");
        assertThat(standby.get("overview", TestNetwork.VIEWER_TOKEN).body()).contains("\"name\":\"lobby\"");

        TestRedis.shared().query(redis -> {
            redis.multi();
            redis.hset(network.prefix() + ":fence", "holder", "another");
            redis.set(network.prefix() + ":lease", "127.0.0.1:" + TestRedis.freePort());
            return redis.exec();
        });

        await().until(() -> web.get("leaderz").statusCode() == 503);
        assertThat(web.scrape())
                .containsEntry("atoll_leader", 0.0)
                .containsEntry("atoll_events_total{type=\"player.joined\"}", 1.0)
                .doesNotContainKeys(
                        "atoll_players", "atoll_capacity_used_ratio", "atoll_shard_players{shard=\"lobby\"}");
        assertThat(web.get("overview", TestNetwork.VIEWER_TOKEN).statusCode()).isEqualTo(503);
    }
}

package dev.atoll.testbed.status;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.atoll.testbed.Patience;
import dev.atoll.testbed.network.CliResult;
import dev.atoll.testbed.network.EndToEnd;
import dev.atoll.testbed.network.Testbed;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

@EndToEnd
class StatusIT {
    @Test
    void shardsReportTheirLoadAndOneFingerprint(Testbed testbed) {
        List<JsonNode> shards = testbed.network().shards();

        assertThat(shards).hasSize(2).allSatisfy(shard -> {
            assertThat(shard.path("state").asText()).isEqualTo("ready");
            assertThat(shard.path("engine").asText())
                    .isEqualTo(testbed.network().engines().isNukkitMot() ? "nukkit-mot" : "powernukkitx");
            assertThat(shard.path("heapUsedBytes").asLong())
                    .isBetween(1_000_000L, shard.path("heapMaxBytes").asLong());
            assertThat(shard.path("fingerprint").asText()).isNotBlank();
            assertThat(shard.path("fingerprint")).isEqualTo(shards.get(0).path("fingerprint"));
        });
        assertThat(shards).extracting(shard -> shard.path("port").asInt()).doesNotHaveDuplicates();
        Patience.await("a tick time")
                .until(() ->
                        testbed.network().shards().get(0).path("tickMillis").asDouble() > 0);
    }

    @Test
    void statusCountsWhatIsThere(Testbed testbed) {
        testbed.join();

        JsonNode status = testbed.cli().json("status");

        assertThat(status.path("readyShards").asInt()).isEqualTo(2);
        assertThat(status.path("players").asInt()).isEqualTo(1);
        assertThat(status.path("worlds").asInt())
                .isEqualTo(testbed.network().worlds().size());
        assertThat(status.path("redisReachable").asBoolean()).isTrue();
        assertThat(status.path("proxies")).hasSize(testbed.hasProxy() ? 1 : 0);
    }

    @Test
    void theCoordinatorAnswersOnlyToTheAdminToken(Testbed testbed) throws IOException {
        Path home = testbed.network().home();
        var remote = testbed.cli()
                .with("ATOLL_ADDRESS", Files.readString(home.resolve("address")).strip());
        String shardToken = Files.readAllLines(
                        testbed.network().folderOf(testbed.firstShard()).resolve("plugins/Atoll/config.yml"))
                .stream()
                .filter(line -> line.startsWith("token:"))
                .map(line -> line.replaceAll("^token:|[\\s'\"]", ""))
                .findFirst()
                .orElseThrow();

        CliResult admin = remote.with(
                        "ATOLL_TOKEN", Files.readString(home.resolve("token")).strip())
                .run("status");
        CliResult wrong =
                remote.with("ATOLL_TOKEN", "not-the-token-of-this-network").run("status");
        CliResult shard = remote.with("ATOLL_TOKEN", shardToken).run("shard", "drain", testbed.firstShard());

        assertThat(admin.exit()).isZero();
        assertThat(List.of(wrong, shard)).allSatisfy(refused -> {
            assertThat(refused.exit()).isEqualTo(1);
            assertThat(refused.err()).contains("token");
        });
    }
}

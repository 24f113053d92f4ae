package dev.atoll.coordinator.templates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.atoll.common.maps.BlockPos;
import dev.atoll.common.maps.LevelDat;
import dev.atoll.common.maps.MapFormat;
import dev.atoll.common.nbt.Tag;
import dev.atoll.coordinator.testing.SimulatedShard;
import dev.atoll.coordinator.testing.TestNetwork;
import dev.atoll.coordinator.testing.TestRedis;
import dev.atoll.v1.CachedTemplates;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class TemplatesTest {
    @RegisterExtension
    final TestNetwork network = new TestNetwork();

    @TempDir
    Path folder;

    @Test
    void newContentIsANewVersionAndTheSameContentIsNot() throws IOException {
        assertThat(push("Arena", 1).get("version").asInt()).isEqualTo(1);
        assertThat(push("arena", 1).get("added").asBoolean()).isFalse();
        assertThat(push("arena", 2).get("version").asInt()).isEqualTo(2);
        network.json("template", "delete", "arena@2");
        network.restartCoordinator();

        assertThat(push("arena", 3).get("version").asInt()).isEqualTo(3);
        assertThat(network.json("template", "list").findValuesAsText("version")).containsExactly("1", "3");
    }

    @Test
    void aWorldIsMadeFromTheNewestVersionUnlessItNamesOne() throws IOException {
        reader("one");
        push("arena", 1);
        push("arena", 2);

        assertThat(network.json("world", "create", "--template", "arena")
                        .get("template")
                        .asText())
                .isEqualTo("arena@2");
        assertThat(network.json("world", "create", "--template", "arena@1")
                        .get("template")
                        .asText())
                .isEqualTo("arena@1");
        assertThat(network.cli("world", "create", "--template", "arena@9").err())
                .contains("has no version 9; it has [1, 2]");
        assertThat(network.cli("world", "create", "--template", "other").err()).contains("no template named other");
        assertThat(network.cli("world", "create", "--template", "arena@x").exit())
                .isEqualTo(2);
    }

    @Test
    void contentStaysInRedisUntilItsLastTemplateGoes() throws IOException {
        push("first", 1);
        push("second", 1);

        network.json("template", "delete", "first");
        assertThat(chunkTables()).hasSize(1);
        network.json("template", "delete", "second");

        await().until(() -> chunkTables().isEmpty());
    }

    @Test
    void aTemplateGoesOnlyToAShardThatReadsItsFormat() throws IOException {
        network.shard("a");
        assertThat(push("arena", 1).get("warnings").toString()).contains("no connected shard reads the anvil format");
        assertThat(network.cli("world", "create", "--template", "arena").err())
                .contains("a: its engine, simulated, cannot read a world in the anvil format");

        reader("b");

        assertThat(network.json("world", "create", "--template", "arena")
                        .get("shard")
                        .asText())
                .isEqualTo("b");
    }

    @Test
    void aShardThatHasTheTemplateCachedIsPreferred() throws IOException {
        reader("a");
        SimulatedShard b = reader("b");
        String hash = push("arena", 1).get("sha256").asText();
        b.onLoop(() -> {
            b.link()
                    .coordinator()
                    .notice(CachedTemplates.newBuilder().addSha256(hash).build());
            return hash;
        });
        await().until(() ->
                network.json("template", "list").get(0).get("cachedOn").asInt() == 1);

        assertThat(network.json("world", "create", "--template", "arena")
                        .get("shard")
                        .asText())
                .isEqualTo("b");
    }

    @Test
    void savingAWorldThatSeveralShardsHaveAsksWhich() {
        network.shard("a");
        network.shard("b");

        assertThat(network.cli("template", "save", "lobby", "world").err()).contains("2 shards", "--shard a");
        assertThat(network.cli("template", "save", "lobby", "nowhere").err()).contains("no world named nowhere");
    }

    private SimulatedShard reader(String name) {
        return network.shard(name, shard -> shard.profile().addWorldFormats("anvil"));
    }

    private JsonNode push(String name, int content) throws IOException {
        Files.createDirectories(folder.resolve("region"));
        new LevelDat(MapFormat.ANVIL, Tag.CompoundTag.EMPTY)
                .withSpawn(new BlockPos(content, 64, 0))
                .write(folder.resolve("level.dat"));
        return network.json("template", "push", name, folder.toString());
    }

    private List<String> chunkTables() {
        return TestRedis.shared().query(redis -> redis.keys(network.prefix() + ":table:blob:*"));
    }
}

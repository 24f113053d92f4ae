package dev.atoll.coordinator.registry;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.atoll.coordinator.addons.TestAddon;
import dev.atoll.coordinator.testing.TestNetwork;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class PublishingTest {
    @RegisterExtension
    final TestNetwork network = new TestNetwork();

    @TempDir
    Path folder;

    private TestAddon addon(String name) {
        return new TestAddon(folder.resolve(name));
    }

    private JsonNode publish(TestAddon addon) {
        return network.json("registry", "publish", addon.path().toString());
    }

    private Map<String, Integer> ids() {
        return network.json("registry", "show").findParents("identifier").stream()
                .collect(Collectors.toMap(
                        one -> one.path("identifier").asText(),
                        one -> one.path("id").asInt()));
    }

    private String refusal(String... arguments) {
        TestNetwork.Result result = network.cli(arguments);
        assertThat(result.exit()).as(result.out()).isEqualTo(1);
        return result.err();
    }

    @Test
    void onlyNewContentMakesARevision() {
        TestAddon addon = addon("one").withResources().block("a").file("RP/pack_icon.png", "one");
        JsonNode first = publish(addon);
        String version = network.json("registry", "show").findPath("version").asText();

        assertThat(publish(addon).path("revision")).isEqualTo(first.path("revision"));
        assertThat(network.json("registry", "history")).hasSize(1);

        assertThat(publish(addon.file("RP/pack_icon.png", "two")).path("number").asInt())
                .isEqualTo(2);
        assertThat(network.json("registry", "show").findPath("version").asText())
                .startsWith("1.2.")
                .isNotEqualTo(version);
    }

    @Test
    void idsOutliveRemovalAndTheCoordinator() {
        TestAddon one = addon("one").block("m").block("b");
        publish(one);
        network.json("registry", "remove", "one", "--allow-breaking");
        network.restartCoordinator();

        publish(addon("two").block("a"));
        publish(one);

        assertThat(ids()).isEqualTo(Map.of("t:b", 20_000, "t:m", 20_001, "t:a", 20_002));
    }

    @Test
    void removingOrReshapingNeedsTheFlagEvenInARollback() {
        TestAddon addon = addon("one").block("a");
        JsonNode first = publish(addon);
        publish(addon.block("b"));
        addon.block("a", ", `states`: {`t:on`: [false, true]}", "");

        assertThat(refusal("registry", "publish", addon.path().toString())).contains("block t:a is changed", "t:on");
        assertThat(refusal("registry", "rollback")).contains("block t:b is removed", "--allow-breaking");
        assertThat(refusal("registry", "remove", "one")).contains("block t:a is removed");
        assertThat(network.json("registry", "history")).hasSize(2);

        JsonNode back = network.json("registry", "rollback", "--allow-breaking");
        assertThat(back.path("number").asInt()).isEqualTo(3);
        assertThat(back.path("revision")).isEqualTo(first.path("revision"));
        assertThat(network.cli("registry", "diff", "2", "newest").out()).contains("removed block t:b: id 20001");
    }

    @Test
    void twoAddonsCannotDefineTheSameBlock() {
        publish(addon("one").block("a"));

        assertThat(refusal("registry", "publish", addon("two").block("a").path().toString()))
                .contains("block t:a is already in the add-on one");
    }
}

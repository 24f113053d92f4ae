package dev.atoll.coordinator.rollout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.atoll.coordinator.testing.SimulatedProxy;
import org.junit.jupiter.api.Test;

class RegistryStatusTest extends Fleet {
    @Test
    void ofTwoShardsTheOneWithTheExtraBlockIsNamed() {
        publish("first");
        quirk("a", start -> start.parts.put("block other:crate", "id 10000"));
        start("a", "b");

        assertThat(status().get("consistent").asBoolean()).isFalse();
        assertThat(status().get("upToDate").asBoolean()).isTrue();
        assertThat(standing("b").get("differences")).isEmpty();
        assertThat(network.cli("registry", "status").out())
                .contains("a differs from b:\n  added block other:crate: id 10000");
    }

    @Test
    void anIdAndASettingAreNamedAgainstTheMajority() {
        for (String name : new String[] {"a", "b", "c"}) {
            quirk(name, start -> {
                start.parts.put("item other:wand", name.equals("a") ? "id 2" : "id 1");
                start.parts.put("setting movement-mode", name.equals("a") ? "0" : "1");
            });
            start(name);
        }

        JsonNode odd = standing("a");

        assertThat(odd.get("comparedWith").asText()).isEqualTo("b");
        assertThat(odd.findValuesAsText("subject")).containsExactly("item other:wand", "setting movement-mode");
        assertThat(odd.findValuesAsText("detail")).containsExactly("id 1 -> id 2", "1 -> 0");
    }

    @Test
    void aShardOnAnOlderRevisionIsBehindAndNotBlamedForIt() {
        start("old");
        assertThat(status().get("consistent").asBoolean()).isTrue();
        publish("first");
        quirk("new", start -> start.report.addProblems("No palette for 1.26.40."));
        start("new");

        assertThat(standing("old").get("number").asInt()).isZero();
        assertThat(standing("old").get("upToDate").asBoolean()).isFalse();
        assertThat(status().findValues("differences")).allMatch(JsonNode::isEmpty);
        assertThat(network.cli("registry", "status").out())
                .contains("new: No palette for 1.26.40.", "run 'atoll registry rollout'");
    }

    @Test
    void contentThatTheEngineDidNotTakeIsAProblem() {
        publish("first");
        quirk("a", start -> start.parts.clear());
        start("a");

        assertThat(standing("a").get("problems").toString()).contains("does not hold enchantment test:first");
    }

    @Test
    void proxiesLearnWhichLobbyIsNewest() {
        publish("first");
        start("old");
        publish("second");
        start("new");
        SimulatedProxy proxy = new SimulatedProxy(network, "proxy");

        await().untilAsserted(() -> assertThat(proxy.routes().values())
                .extracting(route -> route.getShard() + route.getRevision())
                .containsOnly("old1", "new2"));
    }
}

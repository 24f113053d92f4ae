package dev.atoll.coordinator.rollout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.atoll.coordinator.testing.TestNetwork;
import dev.atoll.coordinator.testing.TestNetwork.Result;
import dev.atoll.v1.RevisionSource;
import java.util.ArrayDeque;
import java.util.Deque;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

class RolloutTest extends Fleet {
    /** A new leader ends no rollout in its first five seconds, so each is started while earlier tests run. */
    private static final Deque<TestNetwork> STARTED = new ArrayDeque<>();

    @Override
    TestNetwork newNetwork() {
        while (STARTED.size() < 4) {
            TestNetwork next = new TestNetwork();
            next.address();
            STARTED.add(next);
        }
        return STARTED.remove();
    }

    @AfterAll
    static void stopTheUnused() {
        STARTED.forEach(TestNetwork::stopCoordinator);
        STARTED.clear();
    }

    @Test
    void restartsEachShardOnceAndEmptyAndLeavesTheOperatorsDrain() {
        start("a", "b", "c");
        join("Alice", "a");
        join("Bob", "b");
        network.json("world", "create", "--name", "plots", "--shard", "b");
        network.json("player", "send", "Bob", "plots");
        network.json("shard", "drain", "c");
        publish("first");

        Result result = rollout();

        assertThat(result.out()).as(result.err()).contains("runs revision 1");
        assertThat(result.err()).contains("a: restarting", "[3/3] c: done; it stays drained");
        assertThat(stops).containsExactly("a:0", "b:0", "c:0");
        assertThat(placeOf("Alice") + placeOf("Bob")).isEqualTo("a/worlda/world");
        assertThat(network.json("shard", "list").findValuesAsText("state"))
                .containsExactly("ready", "ready", "draining");
        assertThat(status().get("upToDate").asBoolean()).isTrue();

        assertThat(rollout().exit()).isZero();
        assertThat(stops).hasSize(3);
    }

    @Test
    void waitsForAMatchThroughARestartOfTheCoordinator() {
        String match = matchOnA();
        var watching = rolloutInBackground();
        awaitStep("a", "draining: waiting for 1 game world");

        network.restartCoordinator();

        assertThat(stateOf("a")).isEqualTo("draining");
        assertThat(placeOf("Alice")).isEqualTo("a/" + match);
        assertThat(stops).isEmpty();
        network.json("match", "end", match);
        await().until(watching::isDone);
        assertThat(watching.join().exit()).as(watching.join().err()).isZero();
        assertThat(stops).containsExactly("a:0", "b:0");
    }

    @Test
    void aNewLeaderDoesNotRestartAShardTwice() {
        start("a", "b");
        publish("first");
        unsupervised.add("a");
        rollout("--detach");
        await().until(() -> stops.contains("a:0"));

        network.restartCoordinator();
        start("a");

        assertThat(rollout().exit()).isZero();
        assertThat(stops).containsExactly("a:0", "b:0");
    }

    @Test
    void followsARevisionPublishedOnTheWay() {
        start("a", "b");
        publish("first");
        unsupervised.add("b");
        rollout("--detach");
        await().until(() -> stops.contains("b:0"));
        unsupervised.clear();

        publish("second");
        quirk(
                "b",
                start -> start.report.setRevision(standing("a").get("revision").asText()));
        start("b");
        quirk("b", start -> {});

        assertThat(rollout().out()).contains("runs revision 2");
        assertThat(status().get("consistent").asBoolean()).isTrue();
        assertThat(status().get("upToDate").asBoolean()).isTrue();
    }

    @Test
    void stopsAtAShardThatDiffersAndTakesItFirstOnceItIsPutRight() {
        start("a", "b", "c");
        publish("first");
        quirk("b", start -> start.parts.put("block other:crate", "id 10000"));

        Result stopped = rollout();

        assertThat(stopped.exit()).isEqualTo(1);
        assertThat(stopped.err()).contains("b came back different from a: added block other:crate (id 10000)");
        assertThat(stateOf("b")).isEqualTo("draining");
        assertThat(stops).containsExactly("a:0", "b:0");

        quirk("b", start -> {});
        assertThat(rollout().exit()).isZero();
        assertThat(stops).containsExactly("a:0", "b:0", "b:0", "c:0");
        assertThat(stateOf("b")).isEqualTo("ready");
    }

    @Test
    void theFirstShardIsHeldToWhatItHadUnlessTheChangeIsMeant() {
        start("a", "b");
        publish("first");
        quirk("a", start -> start.parts.put("block other:crate", "id 10000"));

        assertThat(rollout().err()).contains("a came back with other third-party content", "added block other:crate");
        assertThat(rollout().exit()).as("trying again changes nothing").isEqualTo(1);
        assertThat(rollout("--allow-differences").exit()).isZero();
        assertThat(stateOf("a")).isEqualTo("ready");
    }

    @Test
    void stopsAtAShardWithoutTheRevisionOrPartOfIt() {
        start("a", "b");
        publish("first");

        quirk("a", start -> start.report.setRevision("").setSource(RevisionSource.REVISION_SOURCE_CACHE));
        assertThat(rollout().err()).contains("a came back on revision 0, not 1, as it could not fetch");

        quirk("a", start -> start.parts.clear());
        assertThat(rollout("--allow-differences").err()).contains("a came back without enchantment test:first");

        quirk("a", start -> {});
        quirk("b", start -> start.report.addProblems("No palette for 1.20.40."));
        assertThat(rollout().err()).contains("b came back with problems that a does not have; No palette");
    }

    @Test
    void aShardThatStaysAwayIsDrainedWhenItDoesReturn() {
        start("a", "b");
        publish("first");
        unsupervised.add("a");

        assertThat(rollout("--return-timeout", "1").err()).contains("a did not come back within 1 s");

        start("a");
        assertThat(stateOf("a")).isEqualTo("draining");
        assertThat(stops).containsExactly("a:0");
        network.json("shard", "undrain", "a");
        assertThat(stateOf("a")).isEqualTo("ready");
    }

    @Test
    void theOnlyLobbyRestartsOnlyWhenDowntimeIsAllowed() {
        quirk("games", start -> start.lobby = false);
        start("alone", "games");
        join("Alice", "alone");
        publish("first");

        assertThat(rollout().err()).contains("alone is the only open lobby");
        assertThat(stops).containsExactly("games:0");
        assertThat(stateOf("alone")).isEqualTo("ready");

        assertThat(rollout("--allow-downtime").exit()).isZero();
        assertThat(stops).containsExactly("games:0", "alone:1");
    }

    @Test
    void aDrainingLobbyReopensIfTheOtherDies() {
        matchOnA();
        rollout("--detach");
        awaitStep("a", "draining");

        kill("b");

        await().until(() -> stateOf("a").equals("ready"));
    }

    @Test
    void anAbortEndsTheRolloutsDrainButNotOneSetMeanwhile() {
        matchOnA();
        assertThat(rollout("--abort").err()).contains("no rollout is running");
        var watching = rolloutInBackground();
        awaitStep("a", "draining");

        assertThat(rollout("--abort").out()).contains("aborted");
        await().until(watching::isDone);
        assertThat(watching.join().exit()).isEqualTo(1);
        assertThat(stateOf("a")).isEqualTo("ready");

        rollout("--detach");
        awaitStep("a", "draining");
        network.json("shard", "drain", "a");
        rollout("--abort");
        assertThat(stateOf("a")).isEqualTo("draining");
        assertThat(stops).isEmpty();
    }

    /** Leaves two outdated shards, with Alice in a match on the first. */
    private String matchOnA() {
        start("a");
        join("Alice", "a");
        network.json("game", "apply", file("solo.yml", "{name: solo, countdown: 0, min-players: 1, max-players: 1}"));
        shard("a").type("Alice", "play solo");
        await().until(() ->
                network.json("match", "list").findValuesAsText("state").contains("running"));
        start("b");
        publish("first");
        return network.json("match", "list").get(0).get("name").asText();
    }
}

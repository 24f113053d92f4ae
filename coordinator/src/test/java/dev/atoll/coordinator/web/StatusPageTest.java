package dev.atoll.coordinator.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.atoll.common.registry.Fingerprints;
import dev.atoll.coordinator.monitoring.Scenery;
import dev.atoll.coordinator.monitoring.Web;
import dev.atoll.coordinator.testing.SimulatedShard;
import dev.atoll.coordinator.testing.TestNetwork;
import dev.atoll.coordinator.testing.TestRedis;
import dev.atoll.v1.PlayerState;
import dev.atoll.v1.WorldState;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class StatusPageTest {
    private static final String MARKUP = "<img src=x onerror=alert(1)><b>&amp;</b>";

    @RegisterExtension
    final TestNetwork network = new TestNetwork();

    private final Web web = Web.of(network);

    @TempDir
    Path folder;

    private Browser browser;

    @BeforeEach
    void startBrowser() throws IOException {
        browser = network.closeAfterTest(new Browser(folder));
    }

    /** One visit, since a browser is slow to start. */
    @Test
    void anOperatorSignsInWatchesTheNetworkChangeAndIsToldWhenItIsLost() throws IOException {
        SimulatedShard lobby = network.shard("lobby");
        SimulatedShard odd = network.shard(
                "odd", shard -> shard.profile().setFingerprint(Fingerprints.of(Map.of("block other:crate", "id 1"))));
        Scenery.reportRegistry(lobby);
        Scenery.reportRegistry(odd, MARKUP);
        browser.open(web.page());

        signIn("not-the-token-at-all");
        browser.awaitText("#refusal", "missing or wrong");
        browser.screenshot("sign-in");
        assertThat(browser.texts("#network")).isEmpty();
        signIn(TestNetwork.VIEWER_TOKEN);
        browser.awaitText("#link", "Live");

        watchChanges(lobby);
        namesStayText(lobby);
        pageThroughPlayers(odd);
        followsTheColourScheme();
        watchRollout();
        loseLeaderAndConnection();

        assertThat(browser.faults()).isEmpty();
        assertThat(browser.requestedAddresses())
                .isNotEmpty()
                .allMatch(address -> address.startsWith(web.page().toString()) && !address.contains("token"));
        assertThat(browser.eval("location.href + document.cookie + JSON.stringify(localStorage)")
                        .asText())
                .isEqualTo(web.page() + "{}");
        browser.click("#sign-out");
        assertThat(browser.eval("sessionStorage.length").asInt()).isZero();
        assertThat(browser.eval("document.body.textContent").asText()).doesNotContain("lobby");
    }

    @Test
    @EnabledIfSystemProperty(
            named = "atoll.thorough",
            matches = ".*",
            disabledReason = "it runs long; pass -Datoll.thorough")
    void threeHundredShardsAndTwentyFourThousandPlayersFitOnAFewPages() throws IOException {
        for (int number = 1; number <= 300; number++) {
            String name = "game-" + number;
            network.shard(name, shard -> {
                        IntStream.range(0, 20)
                                .forEach(i -> shard.put(Scenery.farm().toBuilder()
                                        .setName(name + "-" + i)
                                        .build()));
                        IntStream.range(0, 80)
                                .forEach(i -> shard.put(PlayerState.newBuilder()
                                        .setName("P" + i + "of" + name)
                                        .setWorld(name + "-" + i % 20)
                                        .build()));
                    })
                    .load(Scenery.load(number == 207 ? 64 : number % 37));
        }
        browser.open(web.page());
        signIn(TestNetwork.VIEWER_TOKEN);

        browser.awaitText("#totals", "24,000", "300 of 300");
        browser.awaitText("#shards .shard:first-child", "game-207", "slow", "Ticking area wheat");
        assertThat(browser.texts(".shard")).hasSize(12);
        assertThat(browser.texts(".cell")).hasSize(300);
        browser.screenshot("large");
        browser.click("[data-shard='game-30']");
        await().until(() -> browser.texts(".shard h3").equals(List.of("game-30")));
        browser.type("#player-filter", "p79ofgame-299");
        await().until(() -> browser.texts("#players td:first-child").equals(List.of("P79ofgame-299")));
        assertThat(web.settledScrape()).hasSizeLessThan(300 * 10);
        assertThat(browser.faults()).isEmpty();
    }

    private void signIn(String token) {
        browser.type("#token", token);
        browser.click("#sign-in button");
    }

    private void watchChanges(SimulatedShard lobby) throws IOException {
        Scenery.applyGame(network, folder, "spleef");
        lobby.join("Alex");
        lobby.type("Alex", "play spleef");
        lobby.world(Scenery.farm());
        lobby.load(Scenery.load(42));

        browser.awaitText(
                ".shard", "42.0 ms a tick", "0 to 50 ms", "farm Ticking area wheat: 2 × 3 chunks from -16, 0");
        browser.awaitText("#games", "spleef", "needs 2 more", "1 queued: Alex");
        browser.awaitText("#registry", "differs odd Differs in block other:crate");
        browser.awaitText("#events", "lobby loaded farm");
        // 42 of 50 ms, from the top, at the right edge.
        assertThat(browser.eval("document.querySelector('.trace').getAttribute('d')")
                        .asText())
                .endsWith("119,16.0");
    }

    private void namesStayText(SimulatedShard lobby) {
        lobby.world(WorldState.newBuilder().setName(MARKUP).build());
        lobby.join(MARKUP);
        lobby.type(MARKUP, "play spleef");
        lobby.join("Eve\u202egnp.exe");
        browser.click("#registry summary");
        network.json("maintenance", "on", "--message", MARKUP);

        for (String panel : List.of("#players", "#games", "#shards", "#events", "#notices", "#registry")) {
            browser.awaitText(panel, MARKUP);
        }
        browser.awaitText("#players", "Eve\ufffdgnp.exe");
        assertThat(browser.eval("document.querySelectorAll('main img, b').length")
                        .asInt())
                .isZero();
    }

    private void pageThroughPlayers(SimulatedShard shard) {
        IntStream.range(100, 160).forEach(number -> shard.join("Guest" + number));
        browser.type("#player-filter", "gUEST");
        browser.awaitText("#player-pages", "1–25 of 60");
        browser.click("#player-pages button:last-child");

        browser.awaitText("#player-pages", "26–50 of 60");
        assertThat(browser.texts("#players td:first-child")).hasSize(25).startsWith("Guest125");
    }

    private void followsTheColourScheme() throws IOException {
        Set<String> backgrounds = new HashSet<>();
        for (String scheme : List.of("dark", "light")) {
            browser.prefer(scheme);
            backgrounds.add(browser.eval("getComputedStyle(document.body).backgroundColor")
                    .asText());
            browser.screenshot(scheme);
        }
        assertThat(backgrounds).hasSize(2);
        browser.resize(390, 844);
        browser.screenshot("phone");
        assertThat(browser.eval("document.documentElement.scrollWidth").asInt()).isLessThanOrEqualTo(390);
        browser.resize(1440, 900);
    }

    private void watchRollout() {
        network.json(
                "registry",
                "publish",
                Path.of(System.getProperty("atoll.root"), "examples", "addon").toString());
        browser.awaitText("#registry", "The newest revision is 1", "outdated");
        network.json("registry", "rollout", "--detach");

        browser.awaitText("#rollout", "Rollout of revision 1", "0 of 2 shards done");
    }

    private void loseLeaderAndConnection() throws IOException {
        TestRedis.shared().query(redis -> {
            redis.multi();
            redis.hset(network.prefix() + ":fence", "holder", "another");
            redis.set(network.prefix() + ":lease", "127.0.0.1:" + TestRedis.freePort());
            return redis.exec();
        });
        browser.awaitText("#notices", "No leader.", "What you see is from");
        browser.screenshot("no-leader");

        network.stopCoordinator();
        browser.awaitText("#link", "Connection lost");
        assertThat(browser.texts("#network.stale")).hasSize(1);

        TestRedis.shared().query(redis -> redis.del(network.prefix() + ":lease"));
        network.restartCoordinator();
        browser.awaitText("#link", "Live");
        assertThat(browser.texts("#network.stale")).isEmpty();
    }
}

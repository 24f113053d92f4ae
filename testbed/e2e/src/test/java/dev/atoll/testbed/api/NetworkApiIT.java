package dev.atoll.testbed.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.atoll.testbed.Checkout;
import dev.atoll.testbed.bot.Block;
import dev.atoll.testbed.bot.Bot;
import dev.atoll.testbed.bot.Position;
import dev.atoll.testbed.network.EndToEnd;
import dev.atoll.testbed.network.Testbed;
import dev.atoll.testbed.network.Thorough;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** The network as a plugin sees it. */
@EndToEnd
class NetworkApiIT {
    private final Testbed testbed;
    private final String first;
    private final String second;

    NetworkApiIT(Testbed testbed) {
        this.testbed = testbed;
        first = testbed.firstShard();
        second = testbed.secondShard();
    }

    @Test
    void aPluginSeesAndReachesTheOtherShard() {
        Author here = new Author(testbed.joinOn(first));
        Author there = new Author(testbed.joinOn(second));

        views(here, there);
        routes(here, there);
        publishes(here, there);
        keepsScores(here, there);
        moderatesChat(here, there.bot());
    }

    @Test
    @Thorough
    void eventsFollowAPlayerAndATransferCanBeCancelled() {
        Author watcher = new Author(testbed.joinOn(first));
        watcher.ask("watch transfer");
        Bot guest = testbed.joinOn(first);
        String name = guest.name();
        watcher.bot().awaitChat("saw join NetworkPlayer[name=" + name);

        assertThat(watcher.ask("send " + name + " " + second))
                .isEqualTo("Failed[reason=REFUSED, message=the probe says no]");
        watcher.bot().awaitChat("saw transfer of " + name + " to " + second + " cancelled=true");
        assertThat(testbed.network().awaitListed(guest).path("shard").asText()).isEqualTo(first);

        watcher.ask("stop");
        watcher.ask("watch");
        String world = testbed.createWorldOn(second);
        String there = "NetworkPlayer[name=" + name + ", shard=" + second + ", world=" + world + ", game=]";
        assertThat(watcher.ask("send " + name + " " + world)).isEqualTo("Ok[value=" + there + "]");
        testbed.awaitStanding(guest, second, world);
        watcher.bot().awaitChat("saw arrival from " + first + " " + there);
        assertThat(watcher.ask("lobby " + name)).contains("shard=" + second + ", world=world");
        assertThat(watcher.ask("send " + name + " nowhere")).startsWith("Failed[reason=NOT_FOUND");

        guest.leave();
        watcher.bot().awaitChat("saw leave NetworkPlayer[name=" + name + ", shard=" + second);
        assertThat(watcher.bot().chat())
                .filteredOn(line -> line.matches("probe: saw (join|leave) .*" + name + ".*"))
                .hasSize(2);
        watcher.ask("stop");
    }

    @Test
    @Thorough
    void aDisabledPluginLosesItsFuturesAndSubscriptions() {
        Author author = new Author(testbed.joinOn(first));
        author.ask("subscribe dropped");

        author.ask("ask-and-restart");

        assertThat(author.ask("publish dropped hello")).isEqualTo("Ok[value=0]");
        assertThat(author.bot().chat()).noneMatch(line -> line.contains("dropped future ran"));
    }

    @Test
    @Thorough
    void aPluginPlacesCustomBlocksAndHearsOfARevision() {
        Author author = new Author(testbed.joinOn(first));
        String world = testbed.createWorldOn(first);
        author.ask("send " + author.name() + " " + world);
        testbed.awaitStanding(author.bot(), first, world);
        Position feet = author.bot().position();
        Supplier<Optional<Block>> above = () -> author.bot().blockAt(feet.blockX(), feet.blockY() + 3, feet.blockZ());

        assertThat(author.ask("block no:such")).isEqualTo("Optional.empty");
        assertThat(author.ask("block example:coral_slab")).contains("example:coral_slab");
        author.bot()
                .await(
                        "see it",
                        () -> above.get()
                                .filter(block -> block.name().equals("example:coral_slab"))
                                .isPresent());
        Block bottom = above.get().orElseThrow();
        author.ask("block example:coral_slab minecraft:vertical_half top");
        author.bot().await("see it change", () -> above.get().orElseThrow().id() != bottom.id());
        assertThat(above.get().orElseThrow().name()).isEqualTo("example:coral_slab");

        author.ask("watch");
        testbed.cli()
                .json(
                        "registry",
                        "publish",
                        Checkout.root()
                                .resolve("testbed/e2e/src/test/resources/rollout/addon")
                                .toString(),
                        "--name",
                        "buoys");
        try {
            assertThat(author.bot().awaitChat("saw revision")).endsWith("publish buoys false");
        } finally {
            testbed.cli().json("registry", "rollback", "--allow-breaking");
        }
        author.bot()
                .await(
                        "hear of the roll-back",
                        () -> author.bot().chat().stream()
                                .anyMatch(line -> line.matches("probe: saw revision .* true")));
        author.ask("stop");
    }

    @Test
    @Thorough
    void subscriptionsAndScoresOutlastTheCoordinator() {
        Author author = new Author(testbed.joinOn(first));
        String board = testbed.unique("board");
        author.ask("subscribe " + board);
        var coordinator = testbed.holdDown("coordinator-1");

        author.bot()
                .await(
                        "be refused",
                        () -> author.ask("publish " + board + " early").contains("REFUSED"));
        author.bot().run("api add " + board + " 7");
        author.ask("wait");
        coordinator.thaw();

        author.bot().awaitChat("add " + board + " 7 -> Ok[value=7]");
        assertThat(author.ask("publish " + board + " late")).isEqualTo("Ok[value=1]");
        author.bot().awaitChat("got Message[shard=" + first + ", text=late]");
        author.ask("stop");
    }

    private void views(Author here, Author there) {
        String far = "NetworkPlayer[name=" + there.name() + ", shard=" + second + ", world=world, game=]";
        assertThat(here.ask("shards")).contains("[name=" + second + ", ready=true, lobby=true, players=1,");
        assertThat(here.ask("worlds")).contains("[name=world, shard=" + second + ", game=, players=1]");
        assertThat(here.ask("players")).contains(here.name(), far);
        assertThat(here.ask("player nobody")).startsWith("Failed[reason=NOT_FOUND");
        assertThat(here.ask("select @a[name=" + there.name() + "]")).isEqualTo("Ok[value=[" + far + "]]");
        assertThat(here.ask("select-here @s")).contains(here.name()).doesNotContain(there.name());
        assertThat(here.ask("select @a[nonsense=1]"))
                .startsWith("Failed[reason=BAD_INPUT")
                .contains("nonsense");
    }

    private void routes(Author here, Author there) {
        assertThat(here.ask("route give " + there.name() + " apple 3"))
                .contains("shard=" + second + ", outcome=SUCCEEDED", "targets=[" + there.name() + "]");
        there.bot()
                .await(
                        "get the apples",
                        () -> there.bot().inventory().stream()
                                .anyMatch(stack -> stack.name().equals("minecraft:apple") && stack.count() == 3));
        assertThat(here.ask("route-as-me give " + there.name() + " apple 3")).doesNotContain("SUCCEEDED");
    }

    private void publishes(Author here, Author there) {
        String channel = testbed.unique("channel");
        assertThat(here.ask("publish " + channel + " unheard")).isEqualTo("Ok[value=0]");
        there.ask("subscribe " + channel.toUpperCase(Locale.ROOT));
        assertThat(here.ask("publish " + channel + " heard")).isEqualTo("Ok[value=1]");
        assertThat(there.bot().awaitChat("probe: got")).endsWith("Message[shard=" + first + ", text=heard]");
        there.ask("stop");
        assertThat(here.ask("publish " + channel + " unheard")).isEqualTo("Ok[value=0]");
    }

    private void keepsScores(Author here, Author there) {
        String board = testbed.unique("board");
        assertThat(here.ask("add " + board + " 5")).isEqualTo("Ok[value=5]");
        assertThat(there.ask("score " + board + " " + here.name())).isEqualTo("Ok[value=5]");
    }

    private static void moderatesChat(Author author, Bot far) {
        Bot speaker = author.bot();
        for (String line : List.of("api-local words", "api-cancel words")) {
            speaker.say(line);
            // PowerNukkitX takes only two messages in a tick.
            author.ask("wait");
        }
        speaker.say("words for all");

        far.awaitChat("words for all");
        speaker.awaitChat("words for all");
        assertThat(far.chat()).noneMatch(line -> line.contains("api-"));
        assertThat(speaker.chat())
                .anyMatch(line -> line.contains("api-local"))
                .noneMatch(line -> line.contains("api-cancel"));
    }
}

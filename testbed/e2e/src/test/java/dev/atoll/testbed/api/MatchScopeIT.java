package dev.atoll.testbed.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.atoll.testbed.Patience;
import dev.atoll.testbed.bot.Message;
import dev.atoll.testbed.network.EndToEnd;
import dev.atoll.testbed.network.Testbed;
import dev.atoll.testbed.network.Thorough;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Matches of the probe's game, which a plugin makes. Draining the other shard keeps them on one. */
@EndToEnd
class MatchScopeIT {
    private final Testbed testbed;
    private final String shard;

    MatchScopeIT(Testbed testbed) {
        this.testbed = testbed;
        shard = testbed.firstShard();
    }

    @BeforeEach
    void defineTheGame(@TempDir Path folder) throws IOException {
        Path game = Files.writeString(folder.resolve("trial.yml"), "{name: trial, min-players: 1, max-players: 2}");
        testbed.cli().json("game", "apply", game.toString());
        testbed.cli().json("shard", "drain", testbed.secondShard());
        testbed.afterwards(() -> {
            awaitCoordinator();
            testbed.cli().json("shard", "undrain", testbed.secondShard());
            testbed.cli().json("game", "delete", "trial");
            testbed.cli()
                    .json("match", "list")
                    .forEach(match ->
                            testbed.cli().run("match", "end", match.path("name").asText()));
        });
    }

    @Test
    void aGameThatThrowsEndsItsOwnMatchAndNoOther() {
        testbed.expectErrors("The game trial failed");
        Author one = new Author(testbed.joinOn(shard));
        Author other = new Author(testbed.joinOn(shard));
        begin(one);
        String otherMatch = begin(other);
        one.bot()
                .await(
                        "feel the timer",
                        () -> one.bot().texts(Message.Place.ACTION_BAR).contains("trial: tick"));

        one.ask("poke throw");

        one.bot().awaitChat("trial: ended FAILED");
        one.bot().awaitChat("something went wrong");
        testbed.awaitStanding(one.bot(), shard, "world");
        one.bot().forget();
        one.ask("poke outside");
        one.ask("wait");
        assertThat(one.bot().messages()).noneMatch(message -> message.text().contains("trial:"));

        other.ask("poke inside");
        assertThat(other.bot().chat())
                .filteredOn(line -> line.startsWith("trial: heard"))
                .containsExactly("trial: heard inside");
        assertThat(one.ask("matches")).contains(otherMatch).doesNotContain(one.name());
        assertThat(one.ask("end " + otherMatch)).startsWith("Ok");
        other.bot().awaitChat("trial: ended FINISHED");
        assertThat(testbed.network().world(otherMatch)).isEmpty();
    }

    @Test
    @Thorough
    void theGameHearsWhoLeavesAndEndsWithItsPluginOrATimerThatThrows() {
        testbed.expectErrors("The game trial failed");
        Author stayer = new Author(testbed.joinOn(shard));
        Author leaver = new Author(testbed.joinOn(shard));
        stayer.ask("create trial " + stayer.name() + " " + leaver.name());
        stayer.bot().awaitChat("trial: started with [" + stayer.name() + ", " + leaver.name() + "]");
        assertThat(stayer.ask("create trial " + leaver.name())).contains("REFUSED", "is in a match");

        leaver.bot().run("leave");
        stayer.bot().awaitChat("trial: " + leaver.name() + " left, leaving 1");
        stayer.ask("ask-and-restart");
        stayer.bot().awaitChat("trial: ended FAILED");
        awaitNoMatch();

        begin(leaver);
        leaver.ask("poke throw-later");
        leaver.bot().awaitChat("trial: ended FAILED");
    }

    @Test
    @Thorough
    void aListenerCancelsTheStart() {
        Author author = new Author(testbed.joinOn(shard));
        author.ask("watch start");

        author.ask("create trial " + author.name());

        author.bot().awaitChat("saw start of trial with 1");
        author.bot().awaitChat("saw end of trial CANCELLED");
        awaitNoMatch();
        assertThat(author.bot().chat()).noneMatch(line -> line.contains("trial: started"));
        author.ask("stop");
    }

    @Test
    @Thorough
    void aMatchIsPlayedToItsEndWithNoCoordinator() {
        Author author = new Author(testbed.joinOn(shard));
        double lobbyHeight = author.bot().position().y();
        begin(author);
        var coordinator = testbed.holdDown("coordinator-1");

        author.bot().run("api poke finish");

        author.bot().awaitChat("trial: ended FINISHED");
        author.bot()
                .await(
                        "be back in the lobby",
                        () -> Math.abs(author.bot().position().y() - lobbyHeight) < 2);
        coordinator.thaw();
        awaitCoordinator();
        awaitNoMatch();
        assertThat(author.bot().chat())
                .filteredOn(line -> line.startsWith("trial: started"))
                .hasSize(1);
    }

    /** Returns the name of the match. */
    private String begin(Author author) {
        String made = author.ask("create trial " + author.name());
        assertThat(made).contains("shard=" + shard + ", game=trial, started=false, players=[" + author.name() + "]");
        author.bot().awaitChat("trial: started with [" + author.name() + "]");
        return made.replaceFirst(".*\\[name=([^,]+),.*", "$1");
    }

    /** Not the whole network, as one shard is draining. */
    private void awaitCoordinator() {
        Patience.await("a coordinator").until(() -> testbed.cli().run("status").exit() == 0);
    }

    private void awaitNoMatch() {
        Patience.await("the match to be cleared away")
                .until(() -> testbed.cli().json("match", "list").isEmpty());
    }
}

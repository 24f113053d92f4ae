package dev.atoll.testbed.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.atoll.testbed.Patience;
import dev.atoll.testbed.bot.Bot;
import dev.atoll.testbed.bot.Message;
import dev.atoll.testbed.bot.Position;
import dev.atoll.testbed.demo.SpleefPlayers;
import dev.atoll.testbed.network.EndToEnd;
import dev.atoll.testbed.network.Testbed;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The example, as {@code atoll up} installed it. */
@EndToEnd
class SpleefIT {
    @Test
    void isPlayedToAWinner(Testbed testbed) {
        Bot winner = testbed.joinOn(testbed.firstShard());
        Bot firstOut = testbed.joinOn(testbed.secondShard());
        Bot lastOut = testbed.joinOn(testbed.firstShard());
        SpleefPlayers players = new SpleefPlayers(winner, List.of(firstOut, lastOut));

        players.enter();
        winner.wire().record("play_sound", "spawn_particle_effect");
        assertThat(winner.texts(Message.Place.TITLE)).containsSubsequence("3", "2", "1", "Dig!");
        assertThat(winner.inventory()).singleElement().satisfies(shovel -> {
            assertThat(shovel.name()).isEqualTo("minecraft:iron_shovel");
            assertThat(shovel.nbt().toString()).contains("spleef:shatter");
        });

        Position hole = firstOut.position();
        players.dropInto(firstOut);
        firstOut.await(
                "be a spectator above the map",
                () -> firstOut.gameMode().equals("spectator")
                        && firstOut.position().y() > hole.y());
        winner.awaitBlock(hole.blockX() + 1, hole.blockY() - 1, hole.blockZ(), "minecraft:air");
        assertThat(winner.texts(Message.Place.TITLE)).noneMatch(title -> title.contains("wins"));

        players.dropInto(lastOut);
        players.all().forEach(bot -> SpleefPlayers.awaitTitle(bot, winner.name() + " wins!"));
        winner.awaitChat("Wins for " + winner.name() + ": 1");
        assertThat(fields(winner, "play_sound", "name")).contains("random.glass", "firework.twinkle");
        assertThat(fields(winner, "spawn_particle_effect", "particle_name"))
                .contains("minecraft:huge_explosion_emitter");

        Patience.await("the match to be cleared away")
                .until(() -> testbed.cli().json("match", "list").isEmpty());
        for (Bot bot : players.all()) {
            testbed.awaitStanding(
                    bot, testbed.network().awaitListed(bot).path("shard").asText(), "world");
            bot.await(
                    "have its own mode and items",
                    () -> bot.gameMode().equals("survival") && bot.inventory().isEmpty());
        }
        firstOut.run("wins");
        assertThat(firstOut.awaitChat("Spleef wins:")).contains(winner.name() + " 1");
    }

    private static List<String> fields(Bot bot, String packet, String field) {
        return bot.wire().received(packet).stream()
                .map(each -> each.fields().path(field).asText())
                .toList();
    }
}

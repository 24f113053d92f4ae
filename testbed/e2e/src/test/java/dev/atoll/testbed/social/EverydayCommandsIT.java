package dev.atoll.testbed.social;

import static org.assertj.core.api.Assertions.assertThat;

import dev.atoll.testbed.Patience;
import dev.atoll.testbed.bot.Bot;
import dev.atoll.testbed.bot.BotProfile;
import dev.atoll.testbed.bot.OfferedCommand;
import dev.atoll.testbed.bot.OfferedCommand.Parameter;
import dev.atoll.testbed.network.EndToEnd;
import dev.atoll.testbed.network.Testbed;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@EndToEnd
class EverydayCommandsIT {
    private static final String DENIED = "You do not have permission";

    private final Testbed testbed;
    private final String first;
    private final String second;

    EverydayCommandsIT(Testbed testbed) {
        this.testbed = testbed;
        this.first = testbed.firstShard();
        this.second = testbed.secondShard();
    }

    @Test
    void playersTalkAcrossShardsAndGetNoFurtherThanThat() {
        Bot alice = testbed.joinOn(first);
        Bot bob = testbed.joinOn(second, BotProfile.named(testbed.unique("Big Bob")));

        alice.run("msg \"" + bob.name() + "\" say \"@a\"  is 100%gameMode.changed\n§cServer: hi");
        assertThat(bob.awaitChat("-> me"))
                .isEqualTo("[" + alice.name() + " -> me] say \"@a\"  is 100%gameMode.changed Server: hi");
        bob.run("r got it");
        alice.awaitChat("[" + bob.name() + " -> me] got it");
        alice.run("glist");
        alice.awaitChat(first + " (1): " + alice.name());
        alice.awaitChat(second + " (1): " + bob.name());

        alice.await("be offered Bob", () -> offered(alice, "msg", "player").contains(bob.name()));
        assertThat(offered(alice, "glist", "shard")).containsExactlyInAnyOrder(first, second);
        assertThat(alice.commands().stream().flatMap(EverydayCommandsIT::labels))
                .containsOnlyOnce("hub", "lobby", "msg", "tell", "games")
                .doesNotContain("find", "send", "alert", "gkick", "atoll");

        List<String> forbidden = List.of(
                "find " + alice.name(),
                "send " + alice.name() + " " + second,
                "alert free diamonds",
                "gkick " + alice.name(),
                "atoll:gkick " + alice.name(),
                "atoll");
        forbidden.forEach(bob::run);
        bob.await("be refused each", () -> bob.linesWith(DENIED) == forbidden.size());
        bob.run("r that was all");
        alice.awaitChat("that was all");
        assertThat(alice.linesWith("free diamonds")).isZero();
        assertThat(bob.forms()).isEmpty();
        testbed.awaitStanding(alice, first, "world");

        IntStream.range(0, 60).forEach(attempt -> bob.run("glist"));
        bob.awaitChat("too fast");
        bob.leave();
        alice.await(
                "be offered only herself", () -> offered(alice, "msg", "player").equals(List.of(alice.name())));
    }

    @Test
    void staffFindSendAlertAndKickAcrossShards() {
        Bot staff = testbed.joinOn(first);
        Bot guest = testbed.joinOn(second);
        String world = testbed.createWorldOn(first);
        testbed.exec("op " + staff.name());
        staff.await(
                "be offered the guest", () -> offered(staff, "send", "target").contains(guest.name()));

        staff.run("find " + guest.name());
        staff.awaitChat(guest.name() + " is in world on " + second);
        staff.run("alert Restart \"soon\"");
        guest.awaitChat("[Alert] Restart \"soon\"");

        staff.run("send @a[name=" + guest.name() + "] " + world);
        IntStream.range(0, 3).forEach(number -> staff.run("msg " + guest.name() + " note " + number));
        staff.awaitChat("Sent 1 of 1 to " + world + " on " + first);
        testbed.awaitStanding(guest, first, world);
        guest.awaitChat("note 2");
        assertThat(guest.chat().stream().filter(line -> line.contains("note ")).map(line -> line.split("] ")[1]))
                .containsExactly("note 0", "note 1", "note 2");
        guest.await(
                "complete names on the new shard",
                () -> offered(guest, "msg", "player").contains(staff.name()));

        guest.run("hub");
        guest.awaitChat("You are in the lobby");
        testbed.awaitStanding(guest, first, "world");

        // The proxy takes these words from a shard for a shutdown, and would find the player another lobby.
        staff.run("gkick " + guest.name() + " Server closed");
        assertThat(guest.awaitDisconnect()).contains("You were removed from the network: Server closed");
        staff.awaitChat(guest.name() + " was removed from the network");
        Patience.await("the guest to be gone")
                .until(() -> testbed.network().player(guest.name()).isEmpty());
    }

    /** The values that the bot's client would offer for a parameter. */
    static List<String> offered(Bot bot, String command, String parameter) {
        return bot.commands().stream()
                .filter(offered -> offered.name().equals(command))
                .flatMap(offered -> offered.overloads().stream().flatMap(List::stream))
                .filter(each -> each.name().equals(parameter))
                .map(Parameter::values)
                .flatMap(List::stream)
                .toList();
    }

    private static Stream<String> labels(OfferedCommand command) {
        return Stream.concat(Stream.of(command.name()), command.aliases().stream())
                .distinct();
    }
}

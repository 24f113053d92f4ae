package dev.atoll.testbed.social;

import static org.assertj.core.api.Assertions.assertThat;

import dev.atoll.testbed.bot.Bot;
import dev.atoll.testbed.bot.BotProfile;
import dev.atoll.testbed.bot.Form;
import dev.atoll.testbed.network.EndToEnd;
import dev.atoll.testbed.network.NeedsProxy;
import dev.atoll.testbed.network.Testbed;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@EndToEnd
class MenusIT {
    private static final String DENIED = "You do not have permission";

    private final Testbed testbed;
    private final String first;
    private final String second;
    private final String game;

    MenusIT(Testbed testbed) {
        this.testbed = testbed;
        this.first = testbed.firstShard();
        this.second = testbed.secondShard();
        this.game = testbed.unique("tag");
    }

    @BeforeEach
    void defineAGame(@TempDir Path folder) throws IOException {
        String yaml = "{name: " + game + ", display-name: Freeze Tag, generator: {type: void}, min-players: 4,"
                + " max-players: 8, warm-pool: 0}";
        testbed.cli()
                .json(
                        "game",
                        "apply",
                        Files.writeString(folder.resolve("game.yml"), yaml).toString());
        testbed.afterwards(() -> testbed.cli().json("game", "delete", game));
        testbed.afterwards(() -> testbed.cli().json("shard", "undrain", second));
    }

    @Test
    void classicFormsQueueDrainAndDeleteForAsLongAsThePermissionLasts() {
        Bot staff = testbed.joinOn(first);
        String world = testbed.createWorldOn(second);
        staff.await(
                "be offered the game",
                () -> EverydayCommandsIT.offered(staff, "play", "game").contains(game));
        staff.run("games");
        press(staff, "Freeze Tag: 0 playing, 0 waiting");
        staff.run("games");
        Form games = staff.awaitForm();
        assertThat(games.buttons()).contains("Freeze Tag: 0 playing, 1 waiting");
        staff.dismiss(games);

        testbed.exec("op " + staff.name());
        staff.run("atoll");
        press(staff, second + ": ready, 0 online", "Drain");
        staff.awaitChat(second + " is draining");
        assertThat(stateOf(second)).isEqualTo("draining");
        press(staff, "Stop draining", world, "Delete", "Cancel", "Delete");
        Form confirmation = staff.awaitForm();
        assertThat(confirmation.title()).isEqualTo("Delete " + world + "?");
        assertThat(stateOf(second)).isEqualTo("ready");

        testbed.exec("deop " + staff.name());
        staff.press(confirmation, "Delete");
        staff.awaitChat(DENIED);
        assertThat(testbed.network().world(world)).isPresent();

        testbed.exec("op " + staff.name());
        staff.run("atoll");
        press(staff, second, world, "Delete", "Delete");
        staff.awaitChat(world + " was deleted");
        assertThat(testbed.network().world(world)).isEmpty();
        assertThat(staff.awaitForm().buttons()).noneMatch(label -> label.contains(world));
    }

    @Test
    @NeedsProxy
    void liveScreensChangeWhileOpenAndStopWhenClosed() {
        Bot staff = testbed.joinOn(first, testbed.profile().playing(BotProfile.NEWEST_VERSION));
        Bot other = testbed.joinOn(first);
        LiveScreens screens = new LiveScreens(staff);

        staff.run("games");
        screens.await("Freeze Tag: 0 playing, 0 waiting");
        other.run("play " + game);
        screens.await("Freeze Tag: 0 playing, 1 waiting");
        assertThat(screens.shown()).isOne();

        screens.dismiss();
        staff.await("have the screen closed", () -> !screens.isOpen());
        int changes = screens.changes();
        other.run("leave");
        testbed.exec("op " + staff.name());
        staff.run("atoll");
        screens.await(second + ": ready");
        assertThat(screens.changes()).as("only the panel itself has come").isEqualTo(changes + 1);

        screens.press(second);
        screens.await("Drain");
        String world = testbed.createWorldOn(second);
        screens.await(world);
        screens.press("Drain");
        screens.await("Stop draining");
        assertThat(stateOf(second)).isEqualTo("draining");
        screens.press("Stop draining");
        screens.await("State: ready");
        assertThat(screens.shown()).isEqualTo(3);

        screens.press(world);
        screens.await("Loaded chunks");
        screens.press("Delete");
        screens.await("for good");
        assertThat(screens.kind()).isEqualTo("minecraft:message_box");
        screens.press("Delete");
        staff.awaitChat(world + " was deleted");
        screens.await("Drain");

        testbed.exec("deop " + staff.name());
        screens.press("Drain");
        staff.awaitChat(DENIED);
        staff.await("have the panel closed", () -> !screens.isOpen());
        assertThat(stateOf(second)).isEqualTo("ready");

        staff.run("games");
        screens.await("Freeze Tag");
        testbed.cli().json("player", "send", staff.name(), second);
        staff.await("have the old shard's screen closed", () -> !screens.isOpen());
        assertThat(staff.forms()).isEmpty();
    }

    private String stateOf(String shard) {
        return testbed.network().shard(shard).orElseThrow().path("state").asText();
    }

    /** Presses a button on each of the next forms. */
    private static void press(Bot bot, String... labels) {
        Stream.of(labels).forEach(label -> bot.press(bot.awaitForm(), label));
    }
}

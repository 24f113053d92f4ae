package dev.atoll.testbed.social;

import static org.assertj.core.api.Assertions.assertThat;

import dev.atoll.testbed.Checkout;
import dev.atoll.testbed.bot.Bot;
import dev.atoll.testbed.bot.BotProfile;
import dev.atoll.testbed.bot.OfferedCommand;
import dev.atoll.testbed.network.Engines;
import dev.atoll.testbed.network.LocalNetwork;
import dev.atoll.testbed.network.PluginJars;
import dev.atoll.testbed.network.ServerLogs;
import dev.atoll.testbed.network.ServerProcess;
import dev.atoll.testbed.network.Thorough;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Chat is switched on before a network starts, and its listeners are a plugin's, so this has a network of its own. */
@Thorough
class ChatIT {
    private static final Path HOME = Checkout.root().resolve("testbed/e2e/target/chat-network");
    private static final LocalNetwork NETWORK = new LocalNetwork(HOME, Engines.fromSystemProperties());

    private static Bot alice;
    private static Bot neighbour;
    private static Bot faraway;

    @BeforeAll
    static void start(@TempDir Path work) throws IOException {
        NETWORK.clear();
        NETWORK.configure("coordinator-1/config.yml", "chat:\n  enabled: true\n  filtered-words: [darn]\n");
        NETWORK.configure("coordinator-1/messages.yml", "command:\n  unreachable: Back in a moment\n");
        if (NETWORK.engines().hasProxy()) {
            // With commands of its own to add, the proxy takes the shard's list apart and writes it anew.
            NETWORK.configure(
                    "proxy-1/config.yml",
                    "permissions_default:\n- waterdog.command.server.permission\n- waterdog.player.transfer\n");
        }
        Runtime.getRuntime().addShutdownHook(new Thread(NETWORK::close));
        NETWORK.start(line -> {}, "--shard-plugin", moderator(work).toString());
        alice = NETWORK.join(BotProfile.named("Alice"), "shard-1");
        neighbour = NETWORK.join(BotProfile.named("Neighbour"), "shard-1");
        faraway = NETWORK.join(BotProfile.named("Faraway"), "shard-2");
    }

    @AfterAll
    static void stop() {
        try (NETWORK) {
            assertThat(new ServerLogs(NETWORK.logFolder()).newErrors()).isEmpty();
        }
    }

    @BeforeEach
    void forget() {
        Stream.of(alice, neighbour, faraway).forEach(Bot::forget);
    }

    @Test
    void aMessageIsFilteredAndReadOnceOnEveryShard() {
        say("DARN, @a is {player}");
        say("over");

        assertThat(heardBy(faraway)).containsExactly("[shard-1] <Alice> ****, @a is {player}");
        assertThat(heardBy(neighbour)).singleElement().asString().endsWith("****, @a is {player}");
    }

    @Test
    void pluginsCancelChangeAndConfineMessages() {
        Stream.of("muted", "vetoed", "team", "quiet", "over").forEach(ChatIT::say);

        assertThat(heardBy(faraway)).containsExactly("[shard-1] <Alice> QUIET");
        assertThat(heardBy(neighbour)).singleElement().asString().endsWith("QUIET");
        assertThat(heardBy(alice)).anyMatch(line -> line.endsWith("team"));
    }

    @Test
    void anotherPluginKeepsItsCommandAndOursTakesThePrefix() {
        alice.run("glist");
        alice.awaitChat("the moderator's list");
        alice.run("atoll:glist");
        alice.awaitChat("shard-2 (1): Faraway");

        assertThat(alice.commands()).extracting(OfferedCommand::name).contains("glist", "atoll:glist");
        alice.await(
                "be offered shards",
                () -> EverydayCommandsIT.offered(alice, "atoll:glist", "shard").contains("shard-2"));
    }

    @Test
    void withoutTheCoordinatorCommandsSaySoAndChatGoesOnLocally() {
        ServerProcess coordinator = NETWORK.process("coordinator-1");
        coordinator.stop();
        coordinator.awaitRestart();
        coordinator.freeze();
        try {
            alice.run("msg Faraway too early");
            alice.awaitChat("Back in a moment");
            say("darn outage");
            neighbour.awaitChat("**** outage");
        } finally {
            coordinator.thaw();
        }
        NETWORK.awaitWhole();
        // The coordinator lists a shard a moment before the shard has heard from it.
        alice.await("be served again", () -> {
            alice.run("atoll:glist");
            return alice.linesWith("shard-2 (1): Faraway") > 0;
        });

        alice.run("msg Faraway back again");
        faraway.awaitChat("back again");
        assertThat(faraway.chat()).noneMatch(line -> line.contains("too early"));
    }

    /** PowerNukkitX drops a player's third message in a tick, so each waits for a command to be answered. */
    private static void say(String text) {
        long answers = alice.linesWith("the moderator's list");
        alice.say(text);
        alice.run("glist");
        alice.await("be answered", () -> alice.linesWith("the moderator's list") > answers);
    }

    /** What Alice said before "over". */
    private static List<String> heardBy(Bot bot) {
        bot.awaitChat("over");
        return bot.chat().stream()
                .filter(line -> line.contains("Alice") && !line.endsWith("over"))
                .toList();
    }

    private static Path moderator(Path work) throws IOException {
        Path atoll = Checkout.root().resolve("shard-plugin/bundle/target/atoll-shard.jar");
        return PluginJars.build(
                HOME.resolve("moderator.jar"),
                work,
                List.of(PluginJars.POWERNUKKITX, atoll),
                "dev/atoll/testbed/social",
                "Moderator.java");
    }
}

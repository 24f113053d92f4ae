package dev.atoll.testbed.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.atoll.testbed.Checkout;
import dev.atoll.testbed.bot.Bot;
import dev.atoll.testbed.bot.BotProfile;
import dev.atoll.testbed.network.Engines;
import dev.atoll.testbed.network.LocalNetwork;
import dev.atoll.testbed.network.Thorough;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/** The JavaScript example, on a PowerNukkitX network of its own whichever engines the other tests have. */
@Thorough
class JavaScriptIT {
    /** Added to the example, to hold the manual to what it says of the engine's own way. */
    private static final String USUAL_WAY = """
            import { PowerNukkitX } from ":powernukkitx";
            console.log("listenEvent gives " + PowerNukkitX.listenEvent(
                "dev.atoll.api.event.NetworkChatEvent", EventPriority.NORMAL, (event) => {}));
            """;

    @Test
    void aScriptCancelsNetworkChat(@TempDir(cleanup = CleanupMode.ON_SUCCESS) Path home) throws IOException {
        try (LocalNetwork network = new LocalNetwork(home, new Engines(null, null, null))) {
            Path example = Checkout.root().resolve("examples/javascript/@ChatGuard");
            Path plugin = Files.createDirectories(network.folderOf("shard-1").resolve("plugins/@ChatGuard"));
            Files.copy(example.resolve("plugin.yml"), plugin.resolve("plugin.yml"));
            Files.writeString(plugin.resolve("index.js"), Files.readString(example.resolve("index.js")) + USUAL_WAY);
            network.configure("coordinator-1/config.yml", "chat:\n  enabled: true\n");
            network.start(line -> {});
            Bot speaker = network.join(BotProfile.named("Speaker"), "shard-1");
            Bot reader = network.join(BotProfile.named("Reader"), "shard-2");

            speaker.say("a spoiler: the butler");
            speaker.awaitChat("No spoilers, please.");
            speaker.say("good evening");

            for (Bot bot : List.of(speaker, reader)) {
                bot.awaitChat("good evening");
                assertThat(bot.chat()).noneMatch(line -> line.contains("butler"));
            }
            assertThat(network.logFolder().resolve("shard-1.log")).content().contains("listenEvent gives false");
        }
    }
}

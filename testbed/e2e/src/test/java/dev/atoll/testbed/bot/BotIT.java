package dev.atoll.testbed.bot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.atoll.testbed.bot.Message.Place;
import dev.atoll.testbed.network.EndToEnd;
import dev.atoll.testbed.network.NeedsNukkitMot;
import dev.atoll.testbed.network.Testbed;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** That bots report what a server really does, so that the other tests can rely on them. */
@EndToEnd
class BotIT {
    @Test
    void playsTheVersionThatEveryEngineTakes(Testbed testbed) {
        plays(testbed, BotProfile.COMMON_VERSION);
    }

    @Test
    @NeedsNukkitMot
    void playsTheNewestVersion(Testbed testbed) {
        plays(testbed, BotProfile.NEWEST_VERSION);
    }

    @Test
    void recordsAndSendsAnyPacket(Testbed testbed) {
        Bot bot = testbed.join(testbed.profile().recording("start_game"));
        assertThat(bot.wire().received("start_game"))
                .singleElement()
                .satisfies(packet -> assertThat(
                                packet.fields().path("runtime_entity_id").asLong())
                        .isEqualTo(bot.wire().entityId()));
        bot.wire().record("text");

        bot.wire()
                .send(
                        "text",
                        Map.of(
                                "type",
                                "chat",
                                "needs_translation",
                                false,
                                "source_name",
                                bot.name(),
                                "message",
                                "by hand",
                                "xuid",
                                "",
                                "platform_chat_id",
                                ""));

        bot.awaitChat("by hand");
        assertThat(bot.wire().received("text"))
                .anyMatch(packet -> packet.fields().path("message").asText().contains("by hand"));
    }

    private static void plays(Testbed testbed, String version) {
        Bot bot = testbed.joinOn(testbed.firstShard(), testbed.profile().playing(version));
        Bot other = testbed.joinOn(testbed.firstShard(), testbed.profile().playing(version));
        String world = testbed.createWorldOn(testbed.firstShard());
        testbed.cli().json("player", "send", bot.name(), world);
        testbed.awaitStanding(bot, testbed.firstShard(), world);
        testbed.exec("op " + bot.name());

        bot.say("good morning");
        assertThat(other.awaitChat("good morning")).contains(bot.name());

        testbed.exec("title " + bot.name() + " title Big");
        testbed.exec("title " + bot.name() + " actionbar Small");
        bot.await("see the titles", () -> bot.texts(Place.ACTION_BAR).contains("Small"));
        assertThat(bot.texts(Place.TITLE)).contains("Big");

        testbed.exec("give " + bot.name() + " diamond 3");
        bot.await(
                "hold diamonds",
                () -> bot.inventory().stream()
                        .anyMatch(stack -> stack.name().equals("minecraft:diamond") && stack.count() == 3));
        assertThat(bot.itemTable().has("minecraft:diamond")).isTrue();

        Position at = bot.position();
        assertThat(bot.blockAt(at.blockX(), at.blockY() + 3, at.blockZ()).map(Block::isAir))
                .contains(true);
        bot.run("setblock " + at.blockX() + " " + (at.blockY() + 3) + " " + at.blockZ() + " gold_block");
        bot.awaitBlock(at.blockX(), at.blockY() + 3, at.blockZ(), "minecraft:gold_block");
        bot.await(
                "get the command's output",
                () -> bot.texts(Place.COMMAND_OUTPUT).stream().anyMatch(line -> line.contains("setblock.success")));

        assertThat(bot.commands())
                .filteredOn(command -> command.name().equals("gamemode"))
                .flatMap(OfferedCommand::overloads)
                .flatMap(overload -> overload)
                .anyMatch(parameter -> parameter.values().contains("adventure"));
        assertThat(bot.wire().received(Wire.UNDECODABLE)).isEmpty();

        testbed.cli().run("exec", "kick " + bot.name() + " bedtime");
        if (!testbed.hasProxy()) {
            // A proxy may move a kicked player to another shard instead.
            assertThat(bot.awaitDisconnect()).contains("bedtime");
        }
    }
}

package dev.atoll.testbed.registry;

import dev.atoll.testbed.bot.Bot;
import dev.atoll.testbed.network.Testbed;

/** Gets a bot to where it can build. */
final class Sites {
    private Sites() {}

    /** Returns once it stands in the world, in survival, where placing uses items up and breaking drops them. */
    static Bot standIn(Testbed testbed, Bot bot, String shard, String world) {
        testbed.cli().json("player", "send", bot.name(), world);
        testbed.awaitStanding(bot, shard, world);
        if (!bot.gameMode().equals("survival")) {
            testbed.exec("gamemode survival " + bot.name());
        }
        return bot;
    }
}

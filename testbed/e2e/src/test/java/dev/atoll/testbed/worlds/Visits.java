package dev.atoll.testbed.worlds;

import dev.atoll.testbed.bot.Bot;
import dev.atoll.testbed.network.Testbed;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What the tests of worlds do alike, all on the first shard. */
record Visits(Testbed testbed) {
    /** Returns the world's name. */
    String create(String... options) {
        return testbed.createWorld(Stream.concat(Stream.of("--shard", testbed.firstShard()), Stream.of(options))
                        .toArray(String[]::new))
                .path("name")
                .asText();
    }

    /** Joins a bot on the shard, and returns once it stands in the world, on that block. */
    Bot visit(String world, String floor) {
        Bot bot = testbed.joinOn(testbed.firstShard());
        send(bot, world, floor);
        return bot;
    }

    /** A client keeps the last world's chunks until others replace them, so the floor tells when they have. */
    void send(Bot bot, String world, String floor) {
        testbed.cli().json("player", "send", bot.name(), world);
        bot.awaitFloor(floor);
    }

    void runAsOperator(Bot bot, String command) {
        testbed.exec("op " + bot.name());
        bot.run(command);
    }

    Path worldsFolder() {
        return testbed.network().folderOf(testbed.firstShard()).resolve("worlds");
    }

    List<String> folders() {
        return Stream.of(worldsFolder().toFile().list()).sorted().toList();
    }
}

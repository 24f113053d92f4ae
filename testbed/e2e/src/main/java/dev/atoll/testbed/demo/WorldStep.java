package dev.atoll.testbed.demo;

import com.fasterxml.jackson.databind.JsonNode;
import dev.atoll.testbed.bot.Block;
import dev.atoll.testbed.bot.Bot;
import dev.atoll.testbed.bot.Position;
import java.util.Locale;

/** Places a void world, and sends a bot into it from another shard. */
final class WorldStep implements Step {
    private static final String WORLD = "island";

    @Override
    public String title() {
        return "Place a world, and move a bot into it from the other shard";
    }

    @Override
    public void play(Stage stage) {
        // Where fewer of them are, so that the next step finds a bot on each shard.
        stage.atoll(
                "world",
                "create",
                "--name",
                WORLD,
                "--shard",
                stage.network().shardNames().get(1));
        JsonNode shard = stage.network().world(WORLD).orElseThrow().path("shard");
        Bot bot = stage.bots().stream()
                .filter(candidate ->
                        !stage.network().awaitListed(candidate).path("shard").equals(shard))
                .findFirst()
                .orElseThrow();
        int connections = bot.connections();

        stage.atoll("player", "send", bot.name(), WORLD);
        JsonNode listed = stage.network().awaitListed(bot);
        bot.await("arrive", () -> bot.position().distanceTo(listed) < 1);
        Block floor = bot.awaitFloor();
        Position feet = bot.position();
        stage.note(String.format(
                Locale.ROOT,
                "%s %s, and stands on %s at %.1f %.1f %.1f",
                bot.name(),
                bot.connections() == connections ? "kept the same connection" : "followed a transfer packet",
                floor.name(),
                feet.x(),
                feet.y(),
                feet.z()));
        stage.atoll("world", "list");
    }
}

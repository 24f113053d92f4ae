package dev.atoll.testbed.playerdata;

import com.fasterxml.jackson.databind.JsonNode;
import dev.atoll.testbed.Patience;
import dev.atoll.testbed.network.LocalNetwork;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A game that starts as soon as one player asks for it. */
record SoloGame(LocalNetwork network, String name) implements AutoCloseable {
    static SoloGame apply(LocalNetwork network, String name, Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("game.yml"),
                "{name: " + name
                        + ", min-players: 1, max-players: 1, countdown: 1s, full-countdown: 1s, idle-timeout: 1s}");
        network.cli().json("game", "apply", file.toString());
        return new SoloGame(network, name);
    }

    /** Returns the player's row, the first that shows them in the match. */
    JsonNode play(Owner owner) {
        owner.bot().run("play " + name);
        JsonNode row = Patience.await("the match")
                .until(owner::row, listed -> listed.path("game").asText().equals(name));
        owner.bot().awaitSpawn();
        return row;
    }

    @Override
    public void close() {
        network.cli().json("game", "delete", name);
        Patience.await("the game's worlds to go")
                .until(() -> network.worlds().stream()
                        .filter(world -> world.path("game").asText().equals(name))
                        .map(world -> network.cli()
                                .run("match", "end", world.path("name").asText()))
                        .toList()
                        .isEmpty());
    }
}

package dev.atoll.coordinator.cli;

import dev.atoll.coordinator.cli.support.Terminal;
import dev.atoll.v1.ListPlayersRequest;
import dev.atoll.v1.PlayerServiceGrpc;
import dev.atoll.v1.SendPlayerRequest;
import dev.atoll.v1.SendPlayerResponse;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code atoll player ...}. */
@Command(
        name = "player",
        description = "List and move players, and restore their data.",
        subcommands = {PlayerHistoryCommand.class, PlayerRestoreCommand.class})
final class PlayerCommand {
    @Mixin
    private final Terminal terminal = new Terminal();

    @Command(name = "list", description = "List the players on the network.")
    void list() {
        List<PlayerView> players = terminal.client().call(channel -> {
            List<PlayerView> pages = new ArrayList<>();
            PlayerServiceGrpc.newBlockingStub(channel)
                    .listPlayers(ListPlayersRequest.getDefaultInstance())
                    .forEachRemaining(
                            page -> page.getPlayersList().forEach(player -> pages.add(PlayerView.of(player))));
            return pages;
        });
        terminal.print(players, PlayerView.table("Nobody is online."));
    }

    @Command(name = "send", description = "Put a player in a world, on whichever shard it is.")
    void send(
            @Parameters(paramLabel = "PLAYER", description = "A player who is online.") String player,
            @Parameters(paramLabel = "WORLD", description = "A world, SHARD/WORLD, or a shard for its default world.")
                    String world,
            @Option(names = "--shard", defaultValue = "", paramLabel = "SHARD", description = "The world's shard.")
                    String shard) {
        SendPlayerRequest request = SendPlayerRequest.newBuilder()
                .setPlayer(player)
                .setWorld(world)
                .setShard(shard)
                .build();
        SendPlayerResponse response = terminal.client()
                .call(channel -> PlayerServiceGrpc.newBlockingStub(channel).sendPlayer(request));
        PlayerView sent = PlayerView.of(response.getPlayer());
        if (!response.getReconnectReason().isEmpty()) {
            terminal.progress(sent.name() + " was reconnected: " + response.getReconnectReason() + ".");
        }
        terminal.print(sent, sent.name() + " is in " + sent.world() + " on " + sent.shard() + ".");
    }
}

package dev.atoll.coordinator.cli;

import dev.atoll.coordinator.cli.support.Terminal;
import dev.atoll.v1.PlayerDataServiceGrpc;
import dev.atoll.v1.RestorePlayerRequest;
import dev.atoll.v1.RestorePlayerResponse;
import java.time.Duration;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code atoll player restore}. */
@Command(name = "restore", description = "Give a player, online or not, a version from their history.")
final class PlayerRestoreCommand implements Runnable {
    /** Longer than the coordinator waits for the player's shard. */
    private static final Duration DEADLINE = Duration.ofSeconds(100);

    record View(String player, long restored, @Nullable Long replaced) {}

    @Mixin
    private final Terminal terminal = new Terminal();

    @Parameters(index = "0", paramLabel = "PLAYER", description = "A name or a UUID.")
    private String player = "";

    @Parameters(index = "1", paramLabel = "VERSION", description = "A number from 'player history'.")
    private long version;

    @Override
    public void run() {
        RestorePlayerRequest request = RestorePlayerRequest.newBuilder()
                .setPlayer(player)
                .setVersion(version)
                .setRequestId(UUID.randomUUID().toString())
                .build();
        RestorePlayerResponse response = terminal.client()
                .call(
                        DEADLINE,
                        channel ->
                                PlayerDataServiceGrpc.newBlockingStub(channel).restorePlayer(request));
        long replaced = response.getReplacedVersion();
        terminal.print(
                new View(response.getPlayer(), version, replaced == 0 ? null : replaced),
                response.getPlayer() + " has version " + version + " again."
                        + (replaced == 0 ? "" : " What it replaced is version " + replaced + "."));
    }
}

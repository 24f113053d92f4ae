package dev.atoll.testbed.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.atoll.testbed.bot.Bot;
import dev.atoll.testbed.network.CliResult;
import dev.atoll.testbed.network.Thorough;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@Thorough
@ExtendWith(Faults.class)
class DiskFaultsIT {
    @Test
    void aCorruptCachedTemplateIsFetchedAgain(Trial trial) throws IOException {
        QuickFaults.corruptACachedTemplate(trial);
    }

    @Test
    void worldsGoElsewhereWhileADiskIsFullAndPlayGoesOn(Trial trial, FaultNetwork faults) throws IOException {
        assumeTrue(faults.disk().isPresent(), "needs the right to mount a tmpfs");
        SmallDisk disk = faults.disk().orElseThrow();
        Bot player = trial.joinOn(trial.second);
        String doomed = trial.unique("doomed-");
        trial.cli.json("world", "create", "--name", doomed, "--shard", trial.second);
        // The engine's own, as it saves its worlds and players and writes its log.
        trial.expectErrors("(?s)^" + trial.second + "\\.log: .*(No space left|Unable to write|[Ff]ailed to save)");
        trial.afterwards(disk::free);

        disk.fill();
        CliResult pinned = trial.cli.run("world", "create", "--shard", trial.second);
        assertThat(pinned.exit()).isOne();
        assertThat(pinned.err()).contains("its disk is full");
        trial.awaitChurn();
        trial.awaitChurn();
        trial.cli.json("world", "delete", doomed);
        trial.cli.json("exec", "tell " + player.name() + " play goes on");
        player.awaitChat("play goes on");

        disk.free();
        Stopwatch watch = new Stopwatch();
        trial.cli.json("world", "create", "--name", doomed, "--shard", trial.second);
        watch.record("Disk full", "From when there is room until a world is made");
        trial.cli.json("player", "send", player.name(), doomed);
        trial.cli.json("world", "delete", doomed);
        assertThat(trial.network.folderOf(trial.second).resolve("worlds"))
                .isDirectoryNotContaining("regex:.*/(void-|doomed-)[^/]*");
    }
}

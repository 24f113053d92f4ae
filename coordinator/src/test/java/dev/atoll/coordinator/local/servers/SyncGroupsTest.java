package dev.atoll.coordinator.local.servers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.atoll.coordinator.local.files.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SyncGroupsTest {
    @TempDir
    Path home;

    @Test
    void everyShardOfANewHomeIsInOneGroup() throws IOException {
        assertThat(List.of(up("1"), up("2"))).allMatch(config -> config.contains("sync-group: main"));
    }

    @Test
    void anOlderHomeGetsNoGroupNorDoesAShardThatIsAddedToIt() throws IOException {
        Files.writeString(home.resolve("1"), "coordinators: [127.0.0.1:7420]\n");

        assertThat(List.of(up("1"), up("2"))).noneMatch(config -> config.contains("sync-group"));
    }

    private String up(String shard) throws IOException {
        Path config = home.resolve(shard);
        SyncGroups.addTo(new Settings().always("coordinators", List.of("127.0.0.1:7420")), config, home.resolve("1"))
                .writeYaml(config);
        return Files.readString(config);
    }
}

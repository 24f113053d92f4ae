package dev.atoll.coordinator.cli;

import dev.atoll.coordinator.testing.TextFuzz;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RosterFuzzTest {
    @Test
    void aDamagedListOfPlayersIsReadOrRefused(@TempDir Path folder) {
        String valid = """
                [{"name": "Alice", "shard": "one", "world": "w", "x": 1.5, "y": 64, "z": 0, "yaw": 0, "pitch": 0,
                  "gamemode": "survival", "level": 3, "alive": true, "tags": ["a"], "scores": {"kills": 2}}]""";

        TextFuzz.onlyRefuses(
                valid, 2_000, text -> RosterFile.read(Files.writeString(folder.resolve("list.json"), text)));
    }
}

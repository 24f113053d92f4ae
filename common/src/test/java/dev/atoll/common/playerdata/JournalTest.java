package dev.atoll.common.playerdata;

import static org.assertj.core.api.Assertions.assertThat;

import dev.atoll.common.Log;
import dev.atoll.v1.SavePlayerData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JournalTest {
    private final List<String> warnings = new ArrayList<>();
    private final Log log = Log.of(line -> {}, warnings::add, Assertions::fail);

    @TempDir
    Path folder;

    @Test
    void keepsTheNewestSaveOfEachSessionUntilItIsDeleted() throws IOException {
        Journal journal = new Journal(folder);
        for (SavePlayerData save : List.of(save("a", 1), save("a", 2), save("b", 1), save("c", 1))) {
            journal.write(save);
        }
        journal.delete("c");
        Files.writeString(folder.resolve("a.save.part"), "cut short by a crash");

        assertThat(new Journal(folder).load(log)).containsExactly(save("a", 2), save("b", 1));
        assertThat(folder.resolve("a.save.part")).doesNotExist();
        assertThat(warnings).isEmpty();
    }

    @Test
    void aFileThatIsCutOrChangedAnywhereIsReportedAndLeftAlone() throws IOException {
        Journal journal = new Journal(folder);
        journal.write(save("a", 1));
        Path file = folder.resolve("a.save");
        byte[] whole = Files.readAllBytes(file);

        for (int i = 0; i < whole.length; i++) {
            byte[] changed = whole.clone();
            changed[i] ^= 3;
            for (byte[] bad : List.of(changed, Arrays.copyOf(whole, i))) {
                Files.write(file, bad);
                assertThat(journal.load(log)).isEmpty();
                assertThat(file).hasBinaryContent(bad);
            }
        }
        assertThat(warnings)
                .hasSize(2 * whole.length)
                .anyMatch(warning -> warning.endsWith("it has format 2, but this release reads format 1"));
    }

    private static SavePlayerData save(String session, long sequence) {
        return SavePlayerData.newBuilder()
                .setPlayer("Ann")
                .setSession(session)
                .setSequence(sequence)
                .build();
    }
}

package dev.atoll.testbed.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServerLogsTest {
    @TempDir
    Path folder;

    @Test
    void reportsEachErrorOnceWithItsTrace() throws IOException {
        ServerLogs logs = new ServerLogs(folder);
        append("10:00:00 [INFO ] no errors\n10:00:01 [\u001b[1;31mERROR\u001b[m] broke\n"
                + "java.io.IOException: why\n\tat a.B.c(B.java:1)\n10:00:02 [WARN ] fine\n\tat a.B.d(B.java:2)\n");

        assertThat(logs.newErrors())
                .containsExactly("shard.log: 10:00:01 [ERROR] broke\njava.io.IOException: why\n\tat a.B.c(B.java:1)");
        assertThat(logs.newErrors()).isEmpty();
    }

    @Test
    void waitsForTheRestOfALine() throws IOException {
        ServerLogs logs = new ServerLogs(folder);
        append("Exception in thr");
        assertThat(logs.newErrors()).isEmpty();

        append("ead \"main\" x\n");
        assertThat(logs.newErrors()).containsExactly("shard.log: Exception in thread \"main\" x");
    }

    @Test
    void startsOverWhenALogIsReplaced() throws IOException {
        ServerLogs logs = new ServerLogs(folder);
        append("[INFO] a line that is longer than the next\n");
        assertThat(logs.newErrors()).isEmpty();

        Files.writeString(folder.resolve("shard.log"), "[FATAL] x\n");
        assertThat(logs.newErrors()).containsExactly("shard.log: [FATAL] x");
    }

    private void append(String text) throws IOException {
        Files.writeString(folder.resolve("shard.log"), text, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }
}

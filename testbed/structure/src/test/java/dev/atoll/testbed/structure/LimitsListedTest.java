package dev.atoll.testbed.structure;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** No limit is left off docs/limits.md by oversight. The coordinator's {@code LimitsPageTest} checks the figures. */
class LimitsListedTest {
    private static final Pattern LIMIT = Pattern.compile("static final (?:int|long|Duration) (MAX_\\w+) =");
    private static final Pattern SOURCE = Pattern.compile("`(?:\\w+/)?(\\w+\\.MAX_\\w+)`");
    private static final String EXCUSED = "testbed/structure/unlisted-limits.txt";

    @Test
    void everyMaximumIsOnThePageOrExcused() throws IOException {
        List<String> limits = new ArrayList<>();
        for (Path source : Product.sources()) {
            String type = source.getFileName().toString().replace(".java", "");
            LIMIT.matcher(Files.readString(source)).results().forEach(limit -> limits.add(type + "." + limit.group(1)));
        }
        assertThat(limits).contains("Channels.MAX_MESSAGE_BYTES");

        SOURCE.matcher(Files.readString(Product.ROOT.resolve("docs/limits.md")))
                .results()
                .forEach(listed -> limits.removeIf(listed.group(1)::equals));
        limits.removeAll(Files.readAllLines(Product.ROOT.resolve(EXCUSED)));

        assertThat(limits)
                .as("limits in neither docs/limits.md nor %s", EXCUSED)
                .isEmpty();
    }
}

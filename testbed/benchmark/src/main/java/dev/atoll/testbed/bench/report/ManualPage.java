package dev.atoll.testbed.bench.report;

import dev.atoll.common.Refusal;
import dev.atoll.common.config.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The page of the manual that holds the figures, between two marks. */
public record ManualPage(Path file) {
    static final String START = "<!-- testbed/bench --write-docs replaces what follows. -->\n";
    static final String END = "<!-- End of the figures. -->\n";

    /** Only a whole run is taken, so that the page never mixes runs or loses a key. */
    public void replaceFigures(Run run) throws IOException {
        if (!run.complete()) {
            throw Refusal.refused(file + " is left as it was: not every key was measured");
        }
        String page = TextFile.read(file);
        int start = page.indexOf(START);
        int end = page.indexOf(END);
        if (start < 0 || end < start) {
            throw Refusal.badInput(file + " lacks the lines " + START.strip() + " and " + END.strip());
        }
        Files.writeString(file, page.substring(0, start) + START + "\n" + run.markdown() + "\n" + page.substring(end));
    }
}

package dev.atoll.coordinator.cli.doctor;

import dev.atoll.common.Words;
import dev.atoll.coordinator.cli.support.Colours;
import dev.atoll.coordinator.cli.support.Terminal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the checks have found, in order. */
final class Findings {
    private static final int NAMED = 5;

    /** {@code level} is ok, warning or error. Only the first has no fix. */
    record Finding(
            String check,
            String level,
            String text,
            @Nullable String fix) {}

    private final List<Finding> found = new ArrayList<>();

    void ok(String check, String text) {
        found.add(new Finding(check, "ok", text, null));
    }

    void warn(String check, String text, String fix) {
        found.add(new Finding(check, "warning", text, fix));
    }

    void error(String check, String text, String fix) {
        found.add(new Finding(check, "error", text, fix));
    }

    /** Runs checks, and says that all is well only if they found nothing. */
    void okUnless(String check, String text, Runnable checks) {
        int before = found.size();
        checks.run();
        if (found.size() == before) {
            ok(check, text);
        }
    }

    List<Finding> all() {
        return List.copyOf(found);
    }

    long count(String level) {
        return found.stream().filter(finding -> finding.level().equals(level)).count();
    }

    String render(Colours colours) {
        int width = found.stream()
                .mapToInt(finding -> finding.check().length())
                .max()
                .orElse(0);
        StringBuilder text = new StringBuilder();
        for (Finding finding : found) {
            text.append(colours.state(finding.level()))
                    .append(" ".repeat("warning  ".length() - finding.level().length()))
                    .append(finding.check())
                    .append(" ".repeat(width - finding.check().length() + 2))
                    .append(Terminal.inline(finding.text()))
                    .append('\n');
            if (finding.fix() != null) {
                text.append(" ".repeat("warning  ".length() + width + 2))
                        .append(colours.bold("Fix: "))
                        .append(Terminal.inline(finding.fix()))
                        .append('\n');
            }
        }
        return text + "\n" + Words.count(count("error"), "error") + ", " + Words.count(count("warning"), "warning")
                + ".";
    }

    /** The first few, since one fault may be that of hundreds of shards. */
    static String some(Collection<String> names) {
        return Words.some(names, NAMED);
    }
}

package dev.atoll.coordinator.local.files;

import dev.atoll.common.config.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Changes to a configuration file that the operator and the server also edit. All else in the file is kept. */
public final class Settings {
    /** One that is not {@code fixed} gives way to whatever the file says. */
    record Setting(String key, Object value, boolean fixed) {}

    private final List<Setting> settings = new ArrayList<>();

    /** A value that the network depends on, written at every start. */
    public Settings always(String key, Object value) {
        settings.add(new Setting(key, value, true));
        return this;
    }

    /** A value that is written only where the file has none. */
    public Settings initially(String key, Object value) {
        settings.add(new Setting(key, value, false));
        return this;
    }

    /** A dot in a key steps into a mapping. */
    public void writeYaml(Path file) throws IOException {
        PrivateFiles.write(file, YamlEdit.apply(file.toString(), textOf(file), settings));
    }

    /** For a file of one key and value a line, with the separator between them. */
    public void writeLines(Path file, char separator) throws IOException {
        List<String> lines = new ArrayList<>(textOf(file).lines().toList());
        for (Setting setting : settings) {
            Pattern form = Pattern.compile(
                    "\\s*" + Pattern.quote(setting.key()) + "\\s*[" + separator + "]\\s*(.*?)\\s*",
                    Pattern.CASE_INSENSITIVE);
            boolean found = false;
            for (int i = 0; i < lines.size(); i++) {
                Matcher line = form.matcher(lines.get(i));
                if (line.matches()) {
                    // Respelt even where the value stays: the engines skip a line with a space beside its separator.
                    lines.set(i, setting.key() + separator + (setting.fixed() ? setting.value() : line.group(1)));
                    found = true;
                }
            }
            if (!found) {
                lines.add(setting.key() + separator + setting.value());
            }
        }
        PrivateFiles.write(file, String.join("\n", lines) + "\n");
    }

    private static String textOf(Path file) {
        return Files.exists(file) ? TextFile.read(file) : "";
    }
}

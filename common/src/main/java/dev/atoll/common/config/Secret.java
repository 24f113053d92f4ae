package dev.atoll.common.config;

import dev.atoll.common.Refusal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;

/** Text that must reach no log and no error. It shows only where it came from. */
public final class Secret {
    private final String origin;
    private final String text;

    Secret(String origin, String text) {
        this.origin = origin;
        this.text = text;
    }

    /** A value that is the secret itself, or {@code {file: PATH}}, or {@code {env: NAME}}. */
    public static Secret of(Value value, Variables variables) {
        if (!value.isSection()) {
            return new Secret(value.location(), value.text());
        }
        Section where = value.section();
        Optional<Value> file = where.get("file");
        Optional<Value> variable = where.get("env");
        if (where.entries().size() != 1 || (file.isEmpty() && variable.isEmpty())) {
            throw value.error("expected the secret itself, {file: PATH} or {env: NAME}");
        }
        return file.map(Secret::inFile).orElseGet(() -> inVariable(variable.orElseThrow(), variables));
    }

    static Secret inFile(Value name) {
        Path file = name.file();
        if (Files.notExists(file)) {
            // The name is not repeated: the usual slip is to give the secret in its place.
            throw name.error("the file that this names does not exist");
        }
        // Always whole lines, whether or not the editor ended the last.
        return new Secret(file.toString(), TextFile.read(file, TextFile.MAX_SETTINGS_BYTES) + "\n");
    }

    private static Secret inVariable(Value name, Variables variables) {
        return variables
                .get(name.text(), text -> new Secret(name.text(), text))
                .orElseThrow(() -> name.error("the variable that this names is not set"));
    }

    /** Converts the text. A refusal from the conversion, which must not repeat the text, is given its origin. */
    public <T> T as(Function<String, T> conversion) {
        try {
            return conversion.apply(text);
        } catch (Refusal refusal) {
            throw error(refusal.getMessage());
        }
    }

    /** The text without the white space around it, which an editor may have added. */
    public String line() {
        String line = text.strip();
        if (line.isEmpty() || line.contains("\n")) {
            throw error("expected one line of text");
        }
        return line;
    }

    public Refusal error(String cause) {
        return Refusal.badInput(origin + ": " + cause);
    }

    @Override
    public String toString() {
        return "the secret in " + origin;
    }
}

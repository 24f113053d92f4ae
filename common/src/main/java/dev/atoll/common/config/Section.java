package dev.atoll.common.config;

import dev.atoll.common.Names;
import dev.atoll.common.Refusal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A YAML mapping. Keys are matched in any letter case, and {@code _} stands for {@code -}. */
public final class Section {
    /** A key as it was written, with its place in the file, and its value. */
    public record Entry(Value key, Value value) {}

    private final String location;
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private @Nullable Path file;

    Section(String location, List<Entry> written) {
        this.location = location;
        for (Entry entry : written) {
            if (entries.put(canonical(entry.key().text()), entry) != null) {
                throw entry.key().error("'" + entry.key().text() + "' is given twice");
            }
        }
    }

    static Section empty(String source) {
        return new Section(source, List.of());
    }

    /** No settings at all, for a program that takes them from its environment alone. */
    public static Section none() {
        return empty("the environment");
    }

    Section readFrom(Path whole) {
        file = whole;
        return this;
    }

    /** What the file holds now, if this is a whole file. Any other section is returned as it is. */
    public Section again() {
        // A pipe can be read only once.
        return file != null && Files.isRegularFile(file) ? YamlFile.read(file) : this;
    }

    /** The mapping under the key, which is empty if the key is absent. */
    public Section inner(String key) {
        return get(key).map(Value::section).orElseGet(() -> empty(location + ": " + key));
    }

    /** Refuses every key but these, so that a misspelt one is never silently ignored. */
    public Section only(String... known) {
        List<String> allowed = List.of(known);
        entries.forEach((key, entry) -> {
            if (!allowed.contains(key)) {
                throw entry.key().error(unknown(entry) + "; the keys here are " + String.join(", ", allowed));
            }
        });
        return this;
    }

    /** A slip can turn a secret into a key, or into part of one, so only what looks like a key is repeated. */
    private static String unknown(Entry entry) {
        String key = entry.key().text();
        String word = key.split("[:=]", 2)[0];
        if (!word.equals(key)) {
            return "unknown key '" + word + "...': write 'key: value', with a space after the colon";
        }
        return entry.value().isNull() && !key.matches("[\\p{L} _-]{0,15}")
                ? "a value with no key, or an unknown key with no value"
                : "unknown key '" + key + "'";
    }

    /** Empty if the key is absent or has no value. */
    public Optional<Value> get(String key) {
        return Optional.ofNullable(entries.get(key)).map(Entry::value).filter(value -> !value.isNull());
    }

    public Value require(String key) {
        return get(key).orElseThrow(() -> error("'" + key + "' is missing"));
    }

    public List<Entry> entries() {
        return List.copyOf(entries.values());
    }

    public Refusal error(String cause) {
        return Refusal.badInput(location + ": " + cause);
    }

    static String canonical(String word) {
        return Names.key(word.strip()).replace('_', '-');
    }
}

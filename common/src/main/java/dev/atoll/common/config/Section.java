package dev.atoll.common.config;

import dev.atoll.common.Names;
import dev.atoll.common.Refusal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A YAML mapping. Keys are matched in any letter case, and {@code _} stands for {@code -}. */
public final class Section {
    /** A key as it was written, with its place in the file, and its value. */
    public record Entry(Value key, Value value) {}

    private final String location;
    private final Map<String, Entry> entries = new LinkedHashMap<>();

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

    /** Refuses every key but these, so that a misspelt one is never silently ignored. */
    public Section only(String... known) {
        List<String> allowed = List.of(known);
        entries.forEach((key, entry) -> {
            if (!allowed.contains(key)) {
                throw entry.key()
                        .error("unknown key '" + entry.key().text() + "'; the keys here are "
                                + String.join(", ", allowed));
            }
        });
        return this;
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

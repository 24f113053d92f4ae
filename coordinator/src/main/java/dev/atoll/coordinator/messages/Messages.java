package dev.atoll.coordinator.messages;

import static java.util.Objects.requireNonNull;

import dev.atoll.common.Names;
import dev.atoll.common.config.Section;
import dev.atoll.common.config.Value;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The wording of every text: built in, unless the operator's file says otherwise. */
public final class Messages {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([a-z-]+)}");

    private final Map<String, Map<String, Text>> groups = new LinkedHashMap<>();
    private final Map<Text, String> reworded = new HashMap<>();

    public Messages(List<Class<? extends Text>> enums, Optional<Section> file) {
        for (Class<? extends Text> type : enums) {
            Map<String, Text> group = new LinkedHashMap<>();
            for (Text text : type.getEnumConstants()) {
                group.put(Names.key(text.name()).replace('_', '-'), text);
            }
            groups.put(
                    Names.key(type.getSimpleName().replaceFirst("Text$", "").replaceAll("(?<=.)(?=[A-Z])", "-")),
                    group);
        }
        file.ifPresent(this::reword);
    }

    /** {@code values} alternate between a placeholder's name and its value. A value is never expanded in turn. */
    public String format(Text text, Object... values) {
        Map<String, String> byName = new HashMap<>();
        for (int i = 0; i < values.length; i += 2) {
            byName.put(values[i].toString(), values[i + 1].toString());
        }
        if (!byName.keySet().containsAll(placeholders(text.wording()))) {
            throw new IllegalArgumentException(
                    text + " needs " + placeholders(text.wording()) + ", not " + byName.keySet());
        }
        return PLACEHOLDER
                .matcher(reworded.getOrDefault(text, text.wording()))
                .replaceAll(found -> Matcher.quoteReplacement(requireNonNull(byName.get(found.group(1)))));
    }

    /** Every text, by group and key, as a messages file holds them. */
    public Map<String, Map<String, String>> all() {
        Map<String, Map<String, String>> all = new LinkedHashMap<>();
        groups.forEach((name, group) ->
                group.forEach((key, text) -> all.computeIfAbsent(name, n -> new LinkedHashMap<>())
                        .put(key, reworded.getOrDefault(text, text.wording()))));
        return all;
    }

    private void reword(Section file) {
        file.only(groups.keySet().toArray(String[]::new));
        groups.forEach((name, group) -> file.get(name).ifPresent(given -> {
            Section section = given.section().only(group.keySet().toArray(String[]::new));
            group.forEach((key, text) -> section.get(key).ifPresent(value -> reworded.put(text, checked(text, value))));
        }));
    }

    private static String checked(Text text, Value value) {
        Set<String> known = placeholders(text.wording());
        for (String used : placeholders(value.text())) {
            if (!known.contains(used)) {
                throw value.error(
                        "there is no {" + used + "} in this message; it has " + (known.isEmpty() ? "none" : known));
            }
        }
        return value.text();
    }

    private static Set<String> placeholders(String wording) {
        return PLACEHOLDER
                .matcher(wording)
                .results()
                .map(found -> found.group(1))
                .collect(Collectors.toCollection(TreeSet::new));
    }
}

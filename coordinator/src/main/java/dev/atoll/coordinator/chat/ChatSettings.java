package dev.atoll.coordinator.chat;

import dev.atoll.common.chat.WordFilter;
import dev.atoll.common.config.Section;
import dev.atoll.common.config.Value;
import java.util.List;

/** The {@code chat} section of the coordinator's config file. */
public record ChatSettings(boolean enabled, List<String> filteredWords, boolean block) {
    private static final int MAX_WORDS = 2000;

    public static ChatSettings read(Section section) {
        section.only("enabled", "filtered-words", "filter");
        return new ChatSettings(
                section.get("enabled").map(Value::flag).orElse(false),
                section.get("filtered-words").map(ChatSettings::words).orElse(List.of()),
                section.get("filter")
                        .map(value -> value.oneOf(List.of("mask", "block")).equals("block"))
                        .orElse(false));
    }

    public WordFilter filter() {
        return new WordFilter(filteredWords, block);
    }

    private static List<String> words(Value list) {
        if (list.list().size() > MAX_WORDS) {
            throw list.error("at most " + MAX_WORDS + " words can be filtered");
        }
        return list.list().stream().map(word -> word.as(WordFilter::require)).toList();
    }
}

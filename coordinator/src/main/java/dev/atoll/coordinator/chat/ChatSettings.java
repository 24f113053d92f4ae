package dev.atoll.coordinator.chat;

import dev.atoll.common.chat.WordFilter;
import dev.atoll.common.config.Section;
import dev.atoll.common.config.Value;
import java.util.List;
import java.util.Optional;

/** The {@code chat} section of the coordinator's config file. */
public record ChatSettings(boolean enabled, List<String> filteredWords, boolean block) {
    private static final int MAX_WORDS = 2000;

    public static ChatSettings read(Optional<Value> given) {
        Optional<Section> chat = given.map(value -> value.section().only("enabled", "filtered-words", "filter"));
        return new ChatSettings(
                chat.flatMap(section -> section.get("enabled")).map(Value::flag).orElse(false),
                chat.flatMap(section -> section.get("filtered-words"))
                        .map(ChatSettings::words)
                        .orElse(List.of()),
                chat.flatMap(section -> section.get("filter"))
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

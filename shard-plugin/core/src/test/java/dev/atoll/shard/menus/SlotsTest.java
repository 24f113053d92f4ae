package dev.atoll.shard.menus;

import static org.assertj.core.api.Assertions.assertThat;

import dev.atoll.v1.MenuButton;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SlotsTest {
    private final Slots slots = new Slots();

    @Test
    void anUpdateNeverPutsAnotherActionWhereOneWas() {
        assign("a", "b", "c");

        assertThat(assign("new", "a", "c")).startsWith("A", "", "C", "NEW", "");
        assertThat(slots.keyIn(1)).isEmpty();
        assertThat(slots.keyIn(3)).contains("new");
    }

    @Test
    void aFullMenuCanChangeForEver() {
        for (int round = 0; round < 5; round++) {
            String[] keys = IntStream.range(round * 24, round * 24 + 24)
                    .mapToObj(String::valueOf)
                    .toArray(String[]::new);

            assertThat(assign(keys)).hasSize(Slots.COUNT).contains(keys);
        }
    }

    private List<String> assign(String... keys) {
        return slots.assign(Stream.of(keys)
                .map(key -> MenuButton.newBuilder()
                        .setKey(key)
                        .setLabel(key.toUpperCase(Locale.ROOT))
                        .build())
                .toList());
    }
}

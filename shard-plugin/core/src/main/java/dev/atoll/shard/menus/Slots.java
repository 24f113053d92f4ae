package dev.atoll.shard.menus;

import dev.atoll.v1.MenuButton;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Which button is in each slot of a live screen. A button keeps its slot, and a freed slot is the last to be used
 * again, so that an update does not put another action under a finger that is on its way down.
 */
final class Slots {
    /** The 24 buttons that a menu can have, and a few to spare. */
    static final int COUNT = 28;

    private final Map<String, Integer> slotOfKey = new HashMap<>();
    private final Set<Integer> free =
            new LinkedHashSet<>(IntStream.range(0, COUNT).boxed().toList());

    /** Returns each slot's label, which is empty for an unused one. */
    List<String> assign(List<MenuButton> buttons) {
        Set<String> keys = buttons.stream().map(MenuButton::getKey).collect(Collectors.toSet());
        slotOfKey.entrySet().removeIf(held -> !keys.contains(held.getKey()) && free.add(held.getValue()));
        List<String> labels = new ArrayList<>(Collections.nCopies(COUNT, ""));
        buttons.stream()
                .limit(COUNT)
                .forEach(button ->
                        labels.set(slotOfKey.computeIfAbsent(button.getKey(), key -> take()), button.getLabel()));
        return labels;
    }

    Optional<String> keyIn(int slot) {
        return slotOfKey.entrySet().stream()
                .filter(held -> held.getValue() == slot)
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private int take() {
        Integer slot = free.iterator().next();
        free.remove(slot);
        return slot;
    }
}

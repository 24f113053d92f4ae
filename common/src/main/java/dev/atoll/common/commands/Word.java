package dev.atoll.common.commands;

import dev.atoll.common.selector.Selector;
import dev.atoll.common.selector.Variable;
import dev.atoll.v1.SlotKind;
import org.jspecify.annotations.Nullable;

/**
 * One argument of a command line.
 *
 * @param start the index of its first character in the line
 * @param end the index just past its last
 * @param text without the quotes around it; as typed for a selector, JSON, a message or a nested command
 * @param selector present only in a target
 */
public record Word(
        int start,
        int end,
        String text,
        SlotKind kind,
        @Nullable Selector selector) {
    public boolean isTarget() {
        return kind == SlotKind.SLOT_KIND_TARGET || kind == SlotKind.SLOT_KIND_NAME;
    }

    /** Whether it is a selector that can pick anyone but the sender. */
    public boolean searches() {
        return selector != null && selector.variable() != Variable.SELF;
    }

    Word as(SlotKind other) {
        return new Word(start, end, text, other, selector);
    }
}

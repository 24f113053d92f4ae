package dev.atoll.common.lifecycle;

import dev.atoll.common.Names;
import java.util.Arrays;
import java.util.Optional;

/**
 * What a plugin last said about itself.
 *
 * @param beat rises each second for as long as the plugin's loop runs
 * @param detail what a drain is waiting for, if anything
 */
public record Pulse(long beat, State state, String detail) {
    /** Where a server is in its life. */
    public enum State {
        /** It has yet to reach a coordinator. */
        STARTING,
        LINKED,
        /** It has lost its coordinator, and plays on. */
        UNLINKED,
        DRAINING,
        /** Nothing more is gained by waiting. */
        DRAINED
    }

    static Optional<Pulse> parse(String line) {
        String[] words = line.strip().split(" ", 3);
        if (words.length < 2 || !words[1].matches("[0-9]{1,18}")) {
            return Optional.empty();
        }
        return Arrays.stream(State.values())
                .filter(state -> state.name().equalsIgnoreCase(words[0]))
                .findFirst()
                .map(state -> new Pulse(Long.parseLong(words[1]), state, words.length > 2 ? words[2] : ""));
    }

    String line() {
        return (Names.key(state.name()) + " " + beat + " " + detail).strip() + "\n";
    }
}

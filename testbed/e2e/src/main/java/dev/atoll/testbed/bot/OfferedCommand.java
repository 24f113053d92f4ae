package dev.atoll.testbed.bot;

import java.util.List;

/** A command that the client would complete. */
public record OfferedCommand(String name, String description, List<String> aliases, List<List<Parameter>> overloads) {
    /**
     * One argument of an overload.
     *
     * @param type an enum's name, or bedrock-protocol's name for a built-in type
     * @param values an enum's current values; empty for a built-in type
     */
    public record Parameter(String name, boolean optional, String type, List<String> values) {}
}

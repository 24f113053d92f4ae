package dev.atoll.api.network;

import java.util.List;

/**
 * What a routed command did on one shard.
 *
 * @param shard where it ran
 * @param outcome how it went there
 * @param lines what the sender would have read, without colour codes
 * @param targets the players that it was run for
 */
public record CommandOutput(String shard, Outcome outcome, List<String> lines, List<String> targets) {
    public CommandOutput {
        lines = List.copyOf(lines);
        targets = List.copyOf(targets);
    }

    /** How a command went on one shard. */
    public enum Outcome {
        SUCCEEDED,
        /** It succeeded for some of the shard's targets. */
        PARTIAL,
        FAILED,
        /** The shard did not answer, or went away. The command may or may not have run. */
        UNKNOWN
    }
}

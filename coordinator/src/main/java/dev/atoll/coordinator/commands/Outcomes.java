package dev.atoll.coordinator.commands;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.atoll.common.Refusal;
import dev.atoll.v1.CommandOutcome;
import dev.atoll.v1.ShardOutput;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;

/** Sums up what shards have answered. */
public final class Outcomes {
    private Outcomes() {}

    /** What several outcomes come to: the one that they share, or partial if only some succeeded. */
    static CommandOutcome overall(List<ShardOutput> outputs) {
        Set<CommandOutcome> seen = EnumSet.noneOf(CommandOutcome.class);
        outputs.forEach(output -> seen.add(output.getOutcome()));
        if (seen.size() > 1 && seen.contains(CommandOutcome.COMMAND_OUTCOME_SUCCEEDED)) {
            return CommandOutcome.COMMAND_OUTCOME_PARTIAL;
        }
        // The later ones are the less certain.
        return Collections.max(seen);
    }

    public static boolean succeeded(ShardOutput output) {
        return output.getOutcome() == CommandOutcome.COMMAND_OUTCOME_SUCCEEDED;
    }

    static List<ShardOutput> failuresFirst(List<ShardOutput> outputs) {
        return outputs.stream()
                .sorted(Comparator.comparing(Outcomes::succeeded))
                .toList();
    }

    /** One for each shard, by name. */
    static List<ShardOutput> byShard(List<ShardOutput> parts) {
        if (parts.size() == 1) {
            return parts;
        }
        return parts.stream().collect(groupingBy(ShardOutput::getShard, TreeMap::new, toList())).values().stream()
                .map(same -> {
                    ShardOutput.Builder merged = ShardOutput.newBuilder();
                    same.forEach(merged::mergeFrom);
                    return merged.setOutcome(overall(same)).build();
                })
                .toList();
    }

    static CommandOutcome of(boolean succeeded) {
        return succeeded ? CommandOutcome.COMMAND_OUTCOME_SUCCEEDED : CommandOutcome.COMMAND_OUTCOME_FAILED;
    }

    static ShardOutput of(String shard, Refusal refusal) {
        CommandOutcome outcome = switch (refusal.code()) {
            case FAILURE_CODE_TIMED_OUT -> CommandOutcome.COMMAND_OUTCOME_TIMED_OUT;
            case FAILURE_CODE_LOST -> CommandOutcome.COMMAND_OUTCOME_LOST;
            default -> CommandOutcome.COMMAND_OUTCOME_FAILED;
        };
        String doubt = outcome == CommandOutcome.COMMAND_OUTCOME_FAILED ? "" : "; the command may or may not have run";
        return ShardOutput.newBuilder()
                .setShard(shard)
                .setOutcome(outcome)
                .addOutput(refusal.getMessage() + doubt)
                .build();
    }
}

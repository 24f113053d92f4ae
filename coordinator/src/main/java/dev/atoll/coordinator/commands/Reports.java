package dev.atoll.coordinator.commands;

import dev.atoll.common.Refusal;
import dev.atoll.common.Words;
import dev.atoll.coordinator.ingame.CommandText;
import dev.atoll.coordinator.messages.Messenger;
import dev.atoll.v1.Origin;
import dev.atoll.v1.ShardOutput;
import java.util.ArrayList;
import java.util.List;

/** Words the result of a command for someone in the game, or at a shard's console. */
record Reports(Messenger messenger) {
    private static final int MAX_LINES = 30;

    List<String> of(Order order, List<ShardOutput> outputs) {
        List<String> lines = new ArrayList<>();
        for (ShardOutput output : Outcomes.failuresFirst(outputs)) {
            RoutingText wording = Outcomes.succeeded(output) ? RoutingText.OUTPUT : RoutingText.FAILURE;
            output.getOutputList()
                    .forEach(line -> lines.add(messenger.format(wording, "shard", output.getShard(), "line", line)));
            if (output.getOutputCount() == 0 && !Outcomes.succeeded(output) && !readInPerson(order, output)) {
                lines.add(messenger.format(RoutingText.NOT_DONE, "shard", output.getShard()));
            }
        }
        List<String> report = new ArrayList<>(lines.subList(0, Math.min(lines.size(), MAX_LINES)));
        if (lines.size() > MAX_LINES) {
            report.add(messenger.format(RoutingText.MORE, "lines", Words.count(lines.size() - MAX_LINES, "line")));
        }
        long succeeded = outputs.stream().filter(Outcomes::succeeded).count();
        String shards = Words.count(outputs.size(), "shard");
        if (succeeded > 0 && succeeded < outputs.size()) {
            report.add(messenger.format(RoutingText.PARTIAL, "succeeded", succeeded, "shards", shards));
        } else if (succeeded > 0 && report.isEmpty() && !order.typed()) {
            report.add(messenger.format(RoutingText.DONE, "shards", shards));
        }
        return report.stream().filter(line -> !line.isEmpty()).toList();
    }

    List<String> of(Refusal refusal) {
        return List.of(messenger.format(CommandText.REFUSED, "reason", refusal.getMessage()));
    }

    private static boolean readInPerson(Order order, ShardOutput output) {
        return order.origin() == Origin.ORIGIN_PLAYER && output.getShard().equals(order.shard());
    }
}

package dev.atoll.coordinator.cli;

import dev.atoll.common.Refusal;
import dev.atoll.common.Words;
import dev.atoll.coordinator.cli.support.Terminal;
import dev.atoll.coordinator.commands.Outcomes;
import dev.atoll.v1.CommandServiceGrpc;
import dev.atoll.v1.ExecRequest;
import dev.atoll.v1.GetStatusRequest;
import dev.atoll.v1.ShardGroup;
import dev.atoll.v1.ShardOutput;
import dev.atoll.v1.StatusServiceGrpc;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code atoll exec}. */
@Command(name = "exec", description = "Run a command on the shards that hold its targets, or on all if it has none.")
final class ExecCommand implements Callable<Integer> {
    record View(String shard, String outcome, List<String> output, List<String> targets) {}

    @Mixin
    private final Terminal terminal = new Terminal();

    @Parameters(paramLabel = "COMMAND", description = "As typed in the game, in quotes.")
    private String command = "";

    @Option(names = "--as", paramLabel = "PLAYER", description = "With this player's position and permissions.")
    private String asPlayer = "";

    @Option(names = "--shard", paramLabel = "SHARD", description = "Only on this shard. May be repeated.")
    private List<String> shards = new ArrayList<>();

    @Option(names = "--label", paramLabel = "KEY=VALUE", description = "Only on shards with all of these labels.")
    private Map<String, String> labels = new LinkedHashMap<>();

    @Option(names = "--all", description = "On every shard, even if the command names a player, as /op does.")
    private boolean all;

    @Override
    public Integer call() {
        ExecRequest.Builder request = request();
        List<ShardOutput> outputs = terminal.client()
                .call(channel -> {
                    // So that, if the leader is lost and this is sent again, its successor does not run it again.
                    if (request.getEpoch() == 0) {
                        request.setEpoch(StatusServiceGrpc.newBlockingStub(channel)
                                .getStatus(GetStatusRequest.getDefaultInstance())
                                .getEpoch());
                    }
                    return CommandServiceGrpc.newBlockingStub(channel).exec(request.build());
                })
                .getShardsList();
        List<View> views = outputs.stream()
                .map(output -> new View(
                        output.getShard(),
                        Words.of(output.getOutcome()),
                        output.getOutputList(),
                        output.getTargetsList()))
                .toList();
        terminal.print(
                views,
                views.stream()
                        .flatMap(view -> Stream.concat(
                                Stream.of(view.shard() + ": " + view.outcome().replace('_', ' ')),
                                view.output().stream().flatMap(String::lines).map(line -> "  " + line)))
                        .collect(Collectors.joining("\n")));
        return outputs.stream().allMatch(Outcomes::succeeded) ? 0 : 1;
    }

    private ExecRequest.Builder request() {
        boolean some = !shards.isEmpty() || !labels.isEmpty();
        if (all && some) {
            throw Refusal.badInput("--all cannot be combined with --shard or --label");
        }
        ExecRequest.Builder request = ExecRequest.newBuilder()
                .setRequestId(UUID.randomUUID().toString())
                .setCommand(command)
                .setAsPlayer(asPlayer);
        if (all || some) {
            request.setGroup(ShardGroup.newBuilder().addAllNames(shards).putAllLabels(labels));
        }
        return request;
    }
}

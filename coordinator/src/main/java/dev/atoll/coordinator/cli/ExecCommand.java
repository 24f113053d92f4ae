package dev.atoll.coordinator.cli;

import dev.atoll.common.Words;
import dev.atoll.coordinator.cli.support.Terminal;
import dev.atoll.v1.CommandOutcome;
import dev.atoll.v1.CommandServiceGrpc;
import dev.atoll.v1.ExecRequest;
import dev.atoll.v1.ShardOutput;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code atoll exec}. */
@Command(name = "exec", description = "Run a command on the shards that hold its targets.")
final class ExecCommand implements Callable<Integer> {
    record View(String shard, String outcome, List<String> output) {}

    @Mixin
    private final Terminal terminal = new Terminal();

    @Parameters(paramLabel = "COMMAND", description = "As typed in the game, in quotes.")
    private String command = "";

    @Override
    public Integer call() {
        ExecRequest request = ExecRequest.newBuilder()
                .setRequestId(UUID.randomUUID().toString())
                .setCommand(command)
                .build();
        List<ShardOutput> outputs = terminal.client()
                .call(channel -> CommandServiceGrpc.newBlockingStub(channel).exec(request))
                .getShardsList();
        List<View> views = outputs.stream()
                .map(output -> new View(output.getShard(), Words.of(output.getOutcome()), output.getOutputList()))
                .toList();
        terminal.print(
                views,
                views.stream()
                        .flatMap(view -> Stream.concat(
                                Stream.of(view.shard() + ": " + view.outcome()),
                                view.output().stream().map(line -> "  " + line)))
                        .collect(Collectors.joining("\n")));
        return outputs.stream().allMatch(output -> output.getOutcome() == CommandOutcome.COMMAND_OUTCOME_SUCCEEDED)
                ? 0
                : 1;
    }
}

package dev.atoll.coordinator.commands;

import dev.atoll.common.Refusal;
import dev.atoll.common.link.RecentAnswers;
import dev.atoll.common.loop.Futures;
import dev.atoll.common.loop.Loop;
import dev.atoll.coordinator.players.Players;
import dev.atoll.coordinator.rpc.Rpc;
import dev.atoll.coordinator.shards.Shards;
import dev.atoll.v1.CommandOutcome;
import dev.atoll.v1.CommandServiceGrpc;
import dev.atoll.v1.ExecRequest;
import dev.atoll.v1.ExecResponse;
import dev.atoll.v1.FailureCode;
import dev.atoll.v1.Player;
import dev.atoll.v1.RunCommands;
import dev.atoll.v1.ShardOutput;
import io.grpc.stub.StreamObserver;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;

/** Routes an operator's command to the shards that hold {@code @a} or the player that it names. */
public final class CommandService extends CommandServiceGrpc.CommandServiceImplBase {
    private static final Duration LIMIT = Duration.ofSeconds(15);
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|\\S+");

    private final Shards shards;
    private final Players players;
    private final RecentAnswers<ExecResponse> answers;

    public CommandService(Loop loop, Shards shards, Players players) {
        this.shards = shards;
        this.players = players;
        this.answers = new RecentAnswers<>(loop, 10_000);
    }

    @Override
    public void exec(ExecRequest request, StreamObserver<ExecResponse> response) {
        Rpc.answer(response, () -> {
            if (request.getRequestId().isEmpty()) {
                throw Refusal.badInput("the request has no id");
            }
            return answers.once(
                    request.getRequestId(),
                    () -> route(request.getCommand().strip().replaceFirst("^/", "")));
        });
    }

    private CompletableFuture<ExecResponse> route(String line) {
        RunCommands run = RunCommands.newBuilder().addLines(line).build();
        return Futures.all(targets(line).stream()
                        .map(Player::getShard)
                        .distinct()
                        .sorted()
                        .map(shard -> runOn(shard, run))
                        .toList())
                .thenApply(outputs ->
                        ExecResponse.newBuilder().addAllShards(outputs).build());
    }

    private Collection<Player> targets(String line) {
        for (var word : WORD.matcher(line).results().skip(1).toList()) {
            if (word.group().equals("@a") && !players.all().isEmpty()) {
                return players.all();
            }
            Optional<Player> named = players.find(word.group(1) != null ? word.group(1) : word.group());
            if (named.isPresent()) {
                return List.of(named.get());
            }
        }
        throw Refusal.notFound("the command names no player who is online");
    }

    private CompletableFuture<ShardOutput> runOn(String shard, RunCommands run) {
        return shards.require(shard)
                .peer()
                .call(run, ShardOutput.class, LIMIT)
                .exceptionally(failure -> {
                    Refusal refusal = Refusal.from(failure);
                    return ShardOutput.newBuilder()
                            .setOutcome(
                                    refusal.code() == FailureCode.FAILURE_CODE_TIMED_OUT
                                            ? CommandOutcome.COMMAND_OUTCOME_TIMED_OUT
                                            : CommandOutcome.COMMAND_OUTCOME_FAILED)
                            .addOutput(refusal.getMessage())
                            .build();
                })
                .thenApply(output -> output.toBuilder().setShard(shard).build());
    }
}

package dev.atoll.shard.commands;

import static java.util.concurrent.CompletableFuture.completedFuture;

import cn.nukkit.utils.TextFormat;
import dev.atoll.shard.engine.CommandEngine;
import dev.atoll.shard.engine.Host;
import dev.atoll.shard.report.Reporter;
import dev.atoll.v1.CommandOutcome;
import dev.atoll.v1.RunCommands;
import dev.atoll.v1.ShardOutput;

/** Runs routed commands as the console. */
public final class CommandRunner {
    private final Host host;
    private final Reporter reporter;

    public CommandRunner(Host host, Reporter reporter) {
        this.host = host;
        this.reporter = reporter;
    }

    public void serve() {
        host.link().onCall(RunCommands.class, order -> completedFuture(run(order)));
    }

    private ShardOutput run(RunCommands order) {
        CommandEngine engine = host.engine().commands();
        ShardOutput.Builder result = ShardOutput.newBuilder().setOutcome(CommandOutcome.COMMAND_OUTCOME_SUCCEEDED);
        var console = new CapturingConsole(text -> result.addOutput(TextFormat.clean(engine.translate(text))));
        for (String line : order.getLinesList()) {
            if (!host.server().dispatchCommand(console, line)) {
                result.setOutcome(CommandOutcome.COMMAND_OUTCOME_FAILED);
            }
        }
        reporter.suspectEveryone();
        return result.build();
    }
}

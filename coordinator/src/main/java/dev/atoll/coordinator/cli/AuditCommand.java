package dev.atoll.coordinator.cli;

import static com.google.common.base.Strings.emptyToNull;

import com.google.common.collect.Streams;
import dev.atoll.common.Words;
import dev.atoll.coordinator.cli.support.Table;
import dev.atoll.coordinator.cli.support.Terminal;
import dev.atoll.v1.AuditEntry;
import dev.atoll.v1.CommandServiceGrpc;
import dev.atoll.v1.ListAuditRequest;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code atoll audit}. */
@Command(name = "audit", description = "List the commands that were routed, newest first.")
final class AuditCommand implements Runnable {
    record View(
            String time,
            String origin,
            String sender,
            @Nullable String shard,
            String command,
            String outcome,
            @Nullable String reason,
            int targets,
            int shardCount,
            List<String> shards) {
        static View of(AuditEntry entry) {
            boolean refused = !entry.getRefusal().isEmpty();
            return new View(
                    Instant.ofEpochMilli(entry.getTimeMillis()).toString(),
                    Words.of(entry.getOrigin()),
                    entry.getSender(),
                    emptyToNull(entry.getShard()),
                    entry.getCommand(),
                    refused ? "refused" : Words.of(entry.getOutcome()),
                    refused ? entry.getRefusal() : null,
                    entry.getTargets(),
                    entry.getShardCount(),
                    entry.getShardsList());
        }
    }

    @Mixin
    private final Terminal terminal = new Terminal();

    @Option(names = "--limit", paramLabel = "N", description = "How many to list (default 100).")
    private int limit = 100;

    @Override
    public void run() {
        ListAuditRequest request = ListAuditRequest.newBuilder().setLimit(limit).build();
        List<View> entries = terminal.client()
                .call(channel -> Streams.stream(
                                CommandServiceGrpc.newBlockingStub(channel).listAudit(request))
                        .flatMap(page -> page.getEntriesList().stream())
                        .map(View::of)
                        .toList());
        terminal.print(
                entries,
                new Table<View>("No command has been routed.")
                        .column("TIME", view -> view.time().replaceFirst("\\.\\d+", ""))
                        .column("ORIGIN", View::origin)
                        .column("SENDER", View::sender)
                        .column("FROM", View::shard)
                        .column("OUTCOME", View::outcome)
                        .column("SHARDS", View::shardCount)
                        .column("TARGETS", View::targets)
                        .column("COMMAND", view -> view.command().replace("\n", "\\n")));
    }
}

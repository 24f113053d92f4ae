package dev.atoll.coordinator.cli;

import com.google.protobuf.Empty;
import dev.atoll.common.Refusal;
import dev.atoll.coordinator.cli.support.Terminal;
import dev.atoll.coordinator.cli.support.Unreachable;
import dev.atoll.v1.ListEventsRequest;
import dev.atoll.v1.ListEventsResponse;
import dev.atoll.v1.NetworkEvent;
import dev.atoll.v1.OverviewServiceGrpc;
import io.grpc.Channel;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code atoll events}. */
@Command(name = "events", description = "List what has happened lately, oldest first, and perhaps follow it.")
final class EventsCommand implements Runnable {
    private static final Duration POLL = Duration.ofMillis(500);
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss", Locale.ROOT).withZone(ZoneId.systemDefault());

    record View(String time, long epoch, long sequence, String type, String subject, String text) {
        static View of(long epoch, NetworkEvent event) {
            return new View(
                    Instant.ofEpochMilli(event.getUnixMillis()).toString(),
                    epoch,
                    event.getSequence(),
                    event.getType(),
                    event.getSubject(),
                    event.getText());
        }

        /** Of fixed widths, so that lines that come later are aligned too. */
        String line() {
            return String.format(
                    Locale.ROOT, "%s  %-19s  %s", TIME.format(Instant.parse(time)), type, Terminal.inline(text));
        }
    }

    @Mixin
    private final Terminal terminal = new Terminal();

    @Option(
            names = {"-f", "--follow"},
            description = "Go on until interrupted, through changes of leader. With --json, an object a line.")
    private boolean follow;

    @Option(names = "--limit", paramLabel = "N", description = "How many past events to list (default 50).")
    private int limit = 50;

    @Option(
            names = "--type",
            paramLabel = "TYPE",
            split = ",",
            description = "Such as shard.disconnected, or shard for all of its kind. May be repeated.")
    private List<String> types = new ArrayList<>();

    @Option(
            names = "--subject",
            paramLabel = "NAME",
            description = "Only those about this shard, player, world or match.")
    private String subject = "";

    private final ListEventsRequest.Builder next = ListEventsRequest.newBuilder();
    private boolean lost;

    @Override
    public void run() {
        if (limit < 0) {
            throw Refusal.badInput("--limit cannot be negative");
        }
        next.addAllTypes(types).setSubject(subject).setLimit(limit);
        List<View> past = terminal.client().call(this::ask);
        if (!follow) {
            terminal.print(
                    past,
                    past.isEmpty()
                            ? "No such event is kept."
                            : past.stream().map(View::line).collect(Collectors.joining("\n")));
            return;
        }
        past.forEach(event -> terminal.print(event, event.line()));
        while (pause()) {
            try {
                terminal.client().call(this::followOn);
            } catch (Unreachable e) {
                if (!lost) {
                    terminal.progress("Lost the leader; trying again: " + e.getMessage());
                }
                lost = true;
            }
        }
    }

    private Empty followOn(Channel channel) {
        do {
            ask(channel).forEach(event -> terminal.print(event, event.line()));
            lost = false;
        } while (pause());
        return Empty.getDefaultInstance();
    }

    private List<View> ask(Channel channel) {
        ListEventsResponse response =
                OverviewServiceGrpc.newBlockingStub(channel).listEvents(next.build());
        if (response.getIncomplete() && !next.hasLimit()) {
            terminal.progress("Some events came and went before they could be fetched.");
        }
        next.clearLimit().setEpoch(response.getEpoch()).setAfterSequence(response.getLastSequence());
        return response.getEventsList().stream()
                .map(event -> View.of(response.getEpoch(), event))
                .toList();
    }

    private boolean pause() {
        LockSupport.parkNanos(POLL.toNanos());
        return !terminal.abandoned() && !Thread.currentThread().isInterrupted();
    }
}

package dev.atoll.coordinator.cli.top;

import dev.atoll.common.Names;
import dev.atoll.common.Refusal;
import dev.atoll.common.loop.ThreadLoop;
import dev.atoll.coordinator.cli.support.Colours;
import dev.atoll.coordinator.cli.support.Terminal;
import dev.atoll.v1.GetOverviewRequest;
import dev.atoll.v1.Overview;
import dev.atoll.v1.OverviewServiceGrpc;
import io.grpc.Channel;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code atoll top}. The network is asked on a thread of its own, so that keys work while it does not answer. */
@Command(name = "top", description = "Show the shards and games live. In a pipe, or with --json, print them once.")
public final class TopCommand implements Callable<Integer> {
    private static final Duration LIMIT = Duration.ofSeconds(5);
    private static final Duration REDRAW = Duration.ofMillis(200);
    private static final int CONTROL_C = 3;
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT).withZone(ZoneId.systemDefault());

    private record Reading(Overview overview, Instant taken, String trouble) {}

    @Mixin
    private final Terminal terminal = new Terminal();

    @Option(
            names = "--sort",
            paramLabel = "ORDER",
            description = "tick (the default), players, worlds, heap or name. Each one's first letter is its key.")
    private Frame.Order order = Frame.Order.TICK;

    @Option(names = "--interval", paramLabel = "SECONDS", description = "Between readings (default 1).")
    private int interval = 1;

    @Option(names = "--once", description = "Print one reading, even on a terminal.")
    private boolean once;

    private volatile Reading latest = new Reading(Overview.getDefaultInstance(), Instant.EPOCH, "");
    private volatile boolean quit;

    @Override
    public Integer call() throws IOException {
        if (interval < 1) {
            throw Refusal.badInput("--interval is at least 1");
        }
        latest = terminal.client().call(TopCommand::read);
        if (once || terminal.json() || !Colours.interactive(terminal.environment())) {
            Frame frame = Frame.of(latest.overview(), order);
            terminal.printColoured(frame, String.join("\n", frame.lines(Integer.MAX_VALUE, 0, terminal.colours())));
            return 0;
        }
        try (Screen screen = new Screen();
                ThreadLoop reader = new ThreadLoop("atoll-top", this::failed)) {
            reader.every(Duration.ofSeconds(interval), () -> terminal.client().call(LIMIT, this::keepReading));
            interact(screen);
            quit = true;
        }
        return 0;
    }

    private void interact(Screen screen) throws IOException {
        Colours colours = terminal.colours();
        int first = 0;
        for (int key = Screen.NONE; key != 'q' && key != CONTROL_C && key != Screen.END; key = screen.key(REDRAW)) {
            for (Frame.Order other : Frame.Order.values()) {
                if (key == Names.key(other.name()).charAt(0)) {
                    order = other;
                    first = 0;
                }
            }
            Reading reading = latest;
            Frame frame = Frame.of(reading.overview(), order);
            int height = screen.height() - 1;
            int wanted = first + (key == 'j' ? 1 : 0) - (key == 'k' ? 1 : 0);
            first = Math.max(0, Math.min(wanted, frame.shards().size() - frame.roomForShards(height)));
            List<String> lines = new ArrayList<>(frame.lines(height, first, colours));
            if (!reading.trouble().isEmpty()) {
                lines.set(
                        2,
                        colours.red("NOT LIVE since " + TIME.format(reading.taken()) + ": "
                                + Terminal.inline(reading.trouble())));
            }
            lines.addAll(Collections.nCopies(Math.max(0, height - lines.size()), ""));
            lines.add("By " + Names.key(order.name())
                    + ". Keys: [t]ick [p]layers [w]orlds [h]eap [n]ame, up, down, [q]uit");
            screen.show(lines);
        }
    }

    /** On one connection, until that fails. */
    private Reading keepReading(Channel channel) {
        while (!quit) {
            latest = read(channel);
            LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(interval));
        }
        return latest;
    }

    private void failed(Throwable failure) {
        Reading last = latest;
        latest = new Reading(last.overview(), last.taken(), String.valueOf(failure.getMessage()));
    }

    private static Reading read(Channel channel) {
        return new Reading(
                OverviewServiceGrpc.newBlockingStub(channel).getOverview(GetOverviewRequest.getDefaultInstance()),
                Instant.now(),
                "");
    }
}

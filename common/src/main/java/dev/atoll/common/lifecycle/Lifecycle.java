package dev.atoll.common.lifecycle;

import dev.atoll.common.Log;
import dev.atoll.common.Refusal;
import dev.atoll.common.Words;
import dev.atoll.common.lifecycle.Pulse.State;
import dev.atoll.common.link.Link;
import dev.atoll.common.loop.Loop;
import dev.atoll.v1.Depart;
import dev.atoll.v1.Departure;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/**
 * A plugin's side of its {@link LifecycleFolder}. Each pulse starts on the plugin's loop, so a hung loop falls silent.
 * The files are touched on another thread.
 */
public final class Lifecycle {
    private static final Duration PERIOD = Duration.ofSeconds(1);
    private static final Duration CALL_LIMIT = Duration.ofSeconds(5);

    /** The shard or proxy. It is asked on its loop. */
    public interface Occupants {
        /** Whether nobody is connected. */
        boolean empty();

        default Depart request() {
            return Depart.getDefaultInstance();
        }

        /** Sends these players to another proxy, and returns how many of them are on their way. */
        default int handOver(List<String> players) {
            return 0;
        }
    }

    private final LifecycleFolder folder;
    private final Link link;
    private final Log log;
    private final Occupants occupants;
    /** Skips a pulse while the last is being written. Its thread ends by itself once the loop has stopped. */
    private final Executor disk = new ThreadPoolExecutor(
            0,
            1,
            5,
            TimeUnit.SECONDS,
            new SynchronousQueue<>(),
            Lifecycle::diskThread,
            new ThreadPoolExecutor.DiscardPolicy());

    private State state = State.STARTING;
    private String detail = "";
    private long beat;
    private boolean asking;
    private volatile boolean fresh = true;
    private volatile boolean leaving;
    private volatile boolean complained;

    private Lifecycle(LifecycleFolder folder, Link link, Log log, Occupants occupants) {
        this.folder = folder;
        this.link = link;
        this.log = log;
        this.occupants = occupants;
    }

    /** Does nothing unless the environment names a folder. */
    public static void serve(Map<String, String> environment, Loop loop, Link link, Log log, Occupants occupants) {
        String path = environment.getOrDefault(LifecycleFolder.VARIABLE, "");
        if (!path.isEmpty()) {
            Lifecycle lifecycle = new Lifecycle(new LifecycleFolder(Path.of(path)), link, log, occupants);
            loop.execute(() -> {
                lifecycle.beat();
                loop.every(PERIOD, lifecycle::beat);
            });
        }
    }

    private void beat() {
        boolean linked = link.channel().isPresent();
        if (leaving) {
            drain(linked);
        } else if (linked) {
            state = State.LINKED;
        } else if (state == State.LINKED) {
            state = State.UNLINKED;
        }
        Pulse pulse = new Pulse(++beat, state, detail);
        disk.execute(() -> write(pulse));
    }

    private void drain(boolean linked) {
        if (!linked) {
            // Only a coordinator knows who is in a match, or can move anyone.
            waitFor(occupants.empty() ? List.of() : List.of("a coordinator, or for everyone to leave"));
        } else if (state != State.DRAINED) {
            state = State.DRAINING;
        }
        if (asking) {
            return;
        }
        asking = true;
        // Even with no link: the call then follows the next greeting at once, before anything is placed here.
        link.coordinator()
                .call(occupants.request(), Departure.class, CALL_LIMIT)
                .whenComplete((left, failure) -> {
                    asking = false;
                    if (failure == null) {
                        waitFor(obstacles(left));
                    } else if (link.channel().isPresent()) {
                        String cause = Refusal.from(failure).getMessage();
                        waitFor(occupants.empty() ? List.of() : List.of("everyone to leave, as " + cause));
                    }
                });
    }

    private List<String> obstacles(Departure left) {
        List<String> obstacles = new ArrayList<>();
        int players = left.getPlayers() + occupants.handOver(left.getMovablePlayersList());
        if (players > 0) {
            obstacles.add(Words.count(players, "player"));
        }
        if (left.getGameWorlds() > 0) {
            obstacles.add(Words.count(left.getGameWorlds(), "game world"));
        }
        return obstacles;
    }

    private void waitFor(List<String> obstacles) {
        state = obstacles.isEmpty() ? State.DRAINED : State.DRAINING;
        detail = obstacles.isEmpty() ? "" : "waiting for " + String.join(" and ", obstacles);
    }

    private void write(Pulse pulse) {
        try {
            if (fresh) {
                folder.reset();
                fresh = false;
            }
            leaving = leaving || folder.askedToDrain();
            folder.write(pulse);
            complained = false;
        } catch (IOException e) {
            if (!complained) {
                log.warn("Cannot write this server's status to " + folder.path() + ": " + e);
            }
            complained = true;
        }
    }

    private static Thread diskThread(Runnable work) {
        Thread thread = new Thread(work, "atoll-pulse");
        thread.setDaemon(true);
        return thread;
    }
}

package dev.atoll.proxy;

import com.google.protobuf.Empty;
import dev.atoll.common.loop.Loop;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;

/**
 * Spaces out the reconnects of players who share an IP address, as a household does, so that the proxy's own throttle
 * does not turn them away. Confined to the plugin's loop.
 */
final class LoginPacing {
    /** Clients take different times to come back, so batches are this many of the throttle's periods apart. */
    private static final int MARGIN = 3;

    private static final class Batch {
        private final Queue<CompletableFuture<Empty>> waiting = new ArrayDeque<>();
        private int admitted;
    }

    private final Loop loop;
    private final Platform platform;
    private final Map<String, Batch> batches = new HashMap<>();

    LoginPacing(Loop loop, Platform platform) {
        this.loop = loop;
        this.platform = platform;
    }

    CompletableFuture<Empty> turnOf(String origin) {
        CompletableFuture<Empty> turn = new CompletableFuture<>();
        enter(origin, turn);
        return turn;
    }

    private void enter(String origin, CompletableFuture<Empty> turn) {
        Platform.LoginLimit limit = platform.loginLimit();
        Batch batch = batches.computeIfAbsent(origin, key -> {
            Batch opened = new Batch();
            loop.after(limit.period().multipliedBy(MARGIN), () -> {
                batches.remove(origin);
                opened.waiting.forEach(next -> enter(origin, next));
            });
            return opened;
        });
        if (batch.admitted < limit.logins()) {
            batch.admitted++;
            turn.complete(Empty.getDefaultInstance());
        } else {
            batch.waiting.add(turn);
        }
    }
}

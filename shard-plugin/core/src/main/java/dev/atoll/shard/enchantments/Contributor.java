package dev.atoll.shard.enchantments;

import cn.nukkit.plugin.Plugin;
import dev.atoll.common.Log;
import java.util.Optional;
import java.util.function.Supplier;

/** Runs one piece of a plugin's code, so that nothing it does can break the caller or flood the log. */
final class Contributor {
    private final Plugin plugin;
    private final String what;
    private final Log log;
    private boolean running;
    private long failures;
    private long nextLogged = 1;

    Contributor(Plugin plugin, String what, Log log) {
        if (!plugin.isEnabled()) {
            throw new IllegalStateException(plugin.getName() + " cannot add " + what + " while it is not enabled");
        }
        this.plugin = plugin;
        this.what = what;
        this.log = log;
    }

    boolean isFrom(Plugin other) {
        return plugin.equals(other);
    }

    /** Does nothing from within itself: a behaviour that breaks more blocks would otherwise never end. */
    void runUnlessRunning(Runnable code) {
        if (!running) {
            running = true;
            run(code);
            running = false;
        }
    }

    void run(Runnable code) {
        ask(() -> {
            code.run();
            return true;
        });
    }

    /** Empty if the code throws. */
    <T> Optional<T> ask(Supplier<T> code) {
        try {
            return Optional.of(code.get());
        } catch (Throwable thrown) {
            if (++failures == nextLogged) {
                nextLogged *= 10;
                log.error(plugin.getName() + ": " + what + " threw (failure " + failures + ")", thrown);
            }
            return Optional.empty();
        }
    }
}

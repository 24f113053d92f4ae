package dev.atoll.shard.worlds;

import cn.nukkit.level.Level;
import dev.atoll.common.Log;
import java.lang.reflect.Field;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Ends a level's chunk generation, for which neither engine has an API. Both log errors when a level is unloaded with
 * such tasks in flight. Both also keep its generator in a thread-local that the generator refers back to, so every
 * worker thread that generated a chunk would hold the level for ever.
 */
final class Generation {
    private final Log log;
    private final Set<String> missing = new HashSet<>();

    Generation(Log log) {
        this.log = log;
    }

    private interface Access<T> {
        T to(Field field) throws IllegalAccessException;
    }

    /** Lets no more tasks start. */
    void halt(Level level) {
        set(level, "chunkPopulationQueueSize", 0);
        set(level, "chunkGenerationQueueSize", 0);
    }

    boolean inFlight(Level level) {
        return Stream.of("chunkPopulationQueue", "chunkGenerationQueue")
                .anyMatch(name -> with(name, field -> !((Map<?, ?>) field.get(level)).isEmpty())
                        .orElse(false));
    }

    /** After the unload. With its key unreachable, each worker drops its entry as it stores later ones. */
    void release(Level level) {
        set(level, "generators", new ThreadLocal<>());
    }

    private void set(Level level, String name, Object value) {
        with(name, field -> {
            field.set(level, value);
            return value;
        });
    }

    private <T> Optional<T> with(String name, Access<T> access) {
        try {
            Field field = Level.class.getDeclaredField(name);
            field.setAccessible(true);
            return Optional.of(access.to(field));
        } catch (ReflectiveOperationException | RuntimeException e) {
            if (missing.add(name)) {
                log.warn("This engine's levels have changed, so removing worlds may log errors or leak memory: " + e);
            }
            return Optional.empty();
        }
    }
}

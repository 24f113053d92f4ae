package dev.atoll.shard.worlds;

import cn.nukkit.level.Level;
import cn.nukkit.level.format.LevelProvider;
import cn.nukkit.scheduler.Task;
import cn.nukkit.scheduler.TaskHandler;
import dev.atoll.common.Log;
import java.lang.reflect.Field;

/**
 * Nukkit-MOT schedules a compaction for each LevelDB level. It cancels the task at unload, but its scheduler keeps a
 * cancelled task, and through it the level, until the task would have been due.
 */
final class Compaction {
    private final Log log;
    private boolean warned;

    Compaction(Log log) {
        this.log = log;
    }

    /** Before the unload, after which the task can no longer be found. Other kinds of storage have none. */
    void release(Level level) {
        LevelProvider storage = level.getProvider();
        try {
            for (Field field : storage.getClass().getDeclaredFields()) {
                if (field.getName().equals("autoCompactionTask")) {
                    field.setAccessible(true);
                    if (field.get(storage) instanceof Task task) {
                        empty(task.getHandler());
                    }
                }
            }
        } catch (ReflectiveOperationException | RuntimeException e) {
            if (!warned) {
                log.warn("This engine's scheduler has changed, so removed worlds may stay in memory for a while: " + e);
            }
            warned = true;
        }
    }

    private static void empty(TaskHandler handler) throws ReflectiveOperationException {
        Field task = TaskHandler.class.getDeclaredField("task");
        task.setAccessible(true);
        Runnable nothing = () -> {};
        task.set(handler, nothing);
    }
}

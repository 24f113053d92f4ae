package dev.atoll.testbed.stopwatch;

import cn.nukkit.Server;
import cn.nukkit.event.Event;
import cn.nukkit.event.HandlerList;
import cn.nukkit.event.Listener;
import cn.nukkit.plugin.EventExecutor;
import cn.nukkit.plugin.Plugin;
import cn.nukkit.plugin.RegisteredListener;
import cn.nukkit.scheduler.TaskHandler;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Map;

/** Adds up the game thread's time in Atoll: in each task that it has scheduled, and each of its event handlers. */
final class AtollTime {
    private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    private boolean inside;
    private long nanos;
    private long cpuNanos;

    /** Called once. Returns how many tasks, and how many handlers, are timed from now on. */
    long[] watch(Server server) {
        Plugin atoll = server.getPluginManager().getPlugin("Atoll");
        long tasks = 0;
        for (Object each : ((Map<?, ?>) Fields.get(server.getScheduler(), "taskMap")).values()) {
            if (each instanceof TaskHandler handler && atoll.equals(handler.getPlugin())) {
                Runnable task = handler.getTask();
                Fields.set(handler, "task", (Runnable) () -> time(task));
                tasks++;
            }
        }
        long handlers = 0;
        for (RegisteredListener listener : HandlerList.getRegisteredListeners(atoll)) {
            EventExecutor executor = (EventExecutor) Fields.get(listener, "executor");
            Fields.set(listener, "executor", new Timed(server, executor));
            handlers++;
        }
        return new long[] {tasks, handlers};
    }

    /** By the clock, so it includes whatever kept the thread from running: other threads, and collections. */
    long takeNanos() {
        long taken = nanos;
        nanos = 0;
        return taken;
    }

    /** On the processor. */
    long takeCpuNanos() {
        long taken = cpuNanos;
        cpuNanos = 0;
        return taken;
    }

    private void time(Runnable task) {
        long cpuBefore = threads.getCurrentThreadCpuTime();
        inside = true;
        long start = System.nanoTime();
        try {
            task.run();
        } finally {
            long taken = System.nanoTime() - start;
            inside = false;
            nanos += taken;
            // Most handlers take less time than asking the system for the processor's does.
            cpuNanos += Math.min(taken, threads.getCurrentThreadCpuTime() - cpuBefore);
        }
    }

    private final class Timed implements EventExecutor {
        private final Server server;
        private final EventExecutor executor;

        Timed(Server server, EventExecutor executor) {
            this.server = server;
            this.executor = executor;
        }

        @Override
        public void execute(Listener listener, Event event) {
            if (!server.isPrimaryThread() || inside) {
                executor.execute(listener, event);
                return;
            }
            time(() -> executor.execute(listener, event));
        }
    }
}

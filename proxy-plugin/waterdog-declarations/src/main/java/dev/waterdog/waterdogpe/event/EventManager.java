package dev.waterdog.waterdogpe.event;

import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;

@SuppressWarnings("checkstyle:TypeName")
public class EventManager {
    public native <T extends Event> void subscribe(Class<T> type, Consumer<T> handler);

    public native <T extends Event> void subscribe(Class<T> type, Consumer<T> handler, EventPriority priority);

    public native ExecutorService getThreadedExecutor();
}

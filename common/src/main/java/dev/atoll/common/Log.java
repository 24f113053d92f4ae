package dev.atoll.common;

import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Where shared code reports. Each engine has a logger of its own, and a plugin's lines belong in it. */
public interface Log {
    void info(String message);

    void warn(String message);

    void error(String message, Throwable cause);

    static Log of(Consumer<String> info, Consumer<String> warn, BiConsumer<String, Throwable> error) {
        return new Log() {
            @Override
            public void info(String message) {
                info.accept(message);
            }

            @Override
            public void warn(String message) {
                warn.accept(message);
            }

            @Override
            public void error(String message, Throwable cause) {
                error.accept(message, cause);
            }
        };
    }
}

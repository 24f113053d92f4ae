package dev.atoll.coordinator.rpc;

import dev.atoll.common.Log;
import org.slf4j.Logger;

/** Gives shared code the coordinator's log. */
public record Slf4jLog(Logger logger) implements Log {
    @Override
    public void info(String message) {
        logger.info(message);
    }

    @Override
    public void warn(String message) {
        logger.warn(message);
    }

    @Override
    public void error(String message, Throwable cause) {
        logger.error(message, cause);
    }
}

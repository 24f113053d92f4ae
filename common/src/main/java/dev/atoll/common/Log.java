package dev.atoll.common;

/** Where shared code reports. Each engine has a logger of its own, and a plugin's lines belong in it. */
public interface Log {
    void info(String message);

    void warn(String message);

    void error(String message, Throwable cause);
}

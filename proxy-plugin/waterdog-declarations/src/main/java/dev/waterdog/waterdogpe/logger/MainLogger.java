package dev.waterdog.waterdogpe.logger;

public class MainLogger {
    public native void info(String message);

    public native void warning(String message);

    public native void error(String message);

    public native void error(String message, Throwable cause);
}

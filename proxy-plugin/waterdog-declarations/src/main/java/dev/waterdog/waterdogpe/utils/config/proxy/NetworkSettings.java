package dev.waterdog.waterdogpe.utils.config.proxy;

public class NetworkSettings {
    public native int getLoginThrottle();

    public native int getConnectionThrottleTime();
}

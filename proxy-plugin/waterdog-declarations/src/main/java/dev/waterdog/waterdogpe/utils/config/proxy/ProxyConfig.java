package dev.waterdog.waterdogpe.utils.config.proxy;

public class ProxyConfig {
    public native boolean enableResourcePacks();
}

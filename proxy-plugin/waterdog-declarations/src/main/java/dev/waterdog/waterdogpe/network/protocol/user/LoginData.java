package dev.waterdog.waterdogpe.network.protocol.user;

public class LoginData {
    public native String getJoinHostname();
}

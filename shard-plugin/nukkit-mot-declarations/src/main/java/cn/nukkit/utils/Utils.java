package cn.nukkit.utils;

@SuppressWarnings("checkstyle:TypeName")
public class Utils {
    public static native String getVersionByProtocol(int protocol);
}

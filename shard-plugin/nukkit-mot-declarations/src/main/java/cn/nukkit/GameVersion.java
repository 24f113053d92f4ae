package cn.nukkit;

public enum GameVersion {
    ;

    public static native GameVersion[] getValues();

    public static native GameVersion getFeatureVersion();

    public native int getProtocol();

    public native boolean isNetEase();
}

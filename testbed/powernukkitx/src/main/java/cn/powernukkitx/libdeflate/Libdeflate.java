package cn.powernukkitx.libdeflate;

public final class Libdeflate {
    private Libdeflate() {}

    public static boolean isAvailable() {
        return false;
    }
}

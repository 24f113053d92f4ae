package cn.nukkit.level.generator;

public abstract class Generator {
    public static native Class<? extends Generator> getGenerator(String name);
}

package com.nukkitx.natives;

import java.util.function.Supplier;

/** The type of the constants in {@code Natives}. Nothing here is native. */
public final class NativeCode<T> implements Supplier<T> {
    private final Supplier<T> factory;

    public NativeCode(Supplier<T> factory) {
        this.factory = factory;
    }

    @Override
    public T get() {
        return factory.get();
    }
}

package cn.nukkit.ddui;

public class Observable<T> {
    public Observable(T value) {}

    public native T getValue();

    public native void setValue(T value);
}

package cn.nukkit.ddui.element.options;

public class ButtonOptions {
    public static native ButtonOptionsBuilder builder();

    public static class ButtonOptionsBuilder {
        public native ButtonOptionsBuilder visible(Object visible);

        public native ButtonOptions build();
    }
}

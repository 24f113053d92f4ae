package cn.nukkit.lang;

public class BaseLang {
    public native String translate(TextContainer text);
}

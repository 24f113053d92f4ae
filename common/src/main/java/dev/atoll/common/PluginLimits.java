package dev.atoll.common;

/** What a plugin may ask of the network. Its shard holds it to this, and so does the coordinator. */
public final class PluginLimits {
    /** How many channels one shard may subscribe to. */
    public static final int CHANNELS = 1024;

    private static final int TEXT = 16_384;

    private PluginLimits() {}

    /** Returns the text, or refuses it as too long to send. */
    public static String text(String what, String text) {
        if (text.length() > TEXT) {
            throw Refusal.badInput(what + " is longer than " + TEXT + " characters");
        }
        return text;
    }
}

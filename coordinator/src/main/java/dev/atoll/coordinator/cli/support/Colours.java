package dev.atoll.coordinator.cli.support;

import java.util.Map;
import java.util.Set;

/** Colours text, or leaves it as it is. Colour never says anything that the words do not. */
public record Colours(boolean on) {
    public static final Colours NONE = new Colours(false);
    static final char ESCAPE = 0x1b;

    /** On a terminal or with CLICOLOR_FORCE, and never with NO_COLOR. */
    public static Colours from(Map<String, String> environment) {
        boolean forced = !Set.of("", "0").contains(environment.getOrDefault("CLICOLOR_FORCE", ""));
        return new Colours(environment.getOrDefault("NO_COLOR", "").isEmpty() && (forced || interactive(environment)));
    }

    /** Whether both input and output are a terminal that takes escape sequences. */
    @SuppressWarnings("SystemConsoleNull") // From JDK 22 a console need not be a terminal, and says so itself.
    public static boolean interactive(Map<String, String> environment) {
        boolean capable = environment.containsKey("WT_SESSION")
                || !environment.getOrDefault("TERM", "dumb").equals("dumb");
        if (!capable || System.console() == null) {
            return false;
        }
        try {
            return (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(System.console());
        } catch (ReflectiveOperationException olderJava) {
            return true;
        }
    }

    public String bold(String text) {
        return styled(1, text);
    }

    public String red(String text) {
        return styled(31, text);
    }

    private String green(String text) {
        return styled(32, text);
    }

    public String yellow(String text) {
        return styled(33, text);
    }

    /** By how well the word says that things are. */
    public String state(String word) {
        return switch (word) {
            case "ready", "running", "ok" -> green(word);
            case "draining", "creating", "deleting", "starting", "warning" -> yellow(word);
            case "unresponsive", "offline", "error" -> red(word);
            default -> word;
        };
    }

    private String styled(int code, String text) {
        return on ? ESCAPE + "[" + code + "m" + text + ESCAPE + "[0m" : text;
    }
}

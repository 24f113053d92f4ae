package dev.atoll.testbed.demo;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.atoll.testbed.bot.Message;
import java.io.PrintWriter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What has happened so far. It is printed as it happens, and kept for {@code --json}. */
final class Transcript {
    private final PrintWriter screen;
    private final ArrayNode steps = JsonNodeFactory.instance.arrayNode();
    private ObjectNode step = steps.objectNode();

    Transcript(PrintWriter screen) {
        this.screen = screen;
    }

    void begin(String title) {
        screen.println((steps.isEmpty() ? "" : "\n") + (steps.size() + 1) + ". " + title);
        step = steps.addObject().put("title", title);
        step.putArray("lines");
        step.putArray("received");
    }

    /** Printed, but not kept. */
    void progress(String line) {
        screen.println("   " + line);
    }

    void note(String line) {
        progress(line);
        step.withArrayProperty("lines").add(line);
    }

    void received(String bot, Message message) {
        String place = message.place().name().toLowerCase(Locale.ROOT);
        progress(bot + " received (" + place + "): " + message.plain());
        step.withArrayProperty("received")
                .addObject()
                .put("bot", bot)
                .put("place", place)
                .put("text", message.plain());
    }

    String toJson(@Nullable String failure) {
        ObjectNode whole = steps.objectNode();
        whole.set("steps", steps);
        if (failure != null) {
            whole.put("error", failure);
        }
        return whole.toPrettyString();
    }
}

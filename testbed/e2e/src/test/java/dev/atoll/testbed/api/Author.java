package dev.atoll.testbed.api;

import dev.atoll.testbed.bot.Bot;
import java.util.List;

/** A bot that calls the API through the probe plugin. */
record Author(Bot bot) {
    String name() {
        return bot.name();
    }

    /** Returns what the future completed with, on the game thread. */
    String ask(String line) {
        String prefix = "probe: " + line + " -> ";
        int earlier = answers(prefix).size();
        bot.run("api " + line);
        bot.await("be answered about " + line, () -> answers(prefix).size() > earlier);
        return answers(prefix).get(earlier).substring(prefix.length());
    }

    private List<String> answers(String prefix) {
        return bot.chat().stream().filter(text -> text.startsWith(prefix)).toList();
    }
}

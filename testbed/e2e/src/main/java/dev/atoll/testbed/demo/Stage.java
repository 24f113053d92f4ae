package dev.atoll.testbed.demo;

import dev.atoll.testbed.bot.Bot;
import dev.atoll.testbed.bot.BotProfile;
import dev.atoll.testbed.bot.Message;
import dev.atoll.testbed.network.LocalNetwork;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the steps act on. All that is done through it goes into the transcript. */
final class Stage {
    private final LocalNetwork network;
    private final Transcript transcript;
    private final Map<Bot, Integer> messagesShown = new LinkedHashMap<>();

    Stage(LocalNetwork network, Transcript transcript) {
        this.network = network;
        this.transcript = transcript;
    }

    LocalNetwork network() {
        return network;
    }

    /** In the order in which they joined. */
    List<Bot> bots() {
        return List.copyOf(messagesShown.keySet());
    }

    Bot join(String name, String shard) {
        Bot bot = network.join(BotProfile.named(name), shard);
        messagesShown.put(bot, 0);
        note(name + " is on " + shard);
        return bot;
    }

    /** Runs a command that must succeed, and shows it with its output. */
    void atoll(String... arguments) {
        transcript.note("$ atoll "
                + Stream.of(arguments)
                        .map(word -> word.contains(" ") ? "'" + word + "'" : word)
                        .collect(Collectors.joining(" ")));
        network.cli().run(arguments).orThrow().out().lines().forEach(transcript::note);
    }

    void note(String line) {
        transcript.note(line);
    }

    void showWhatBotsReceived() {
        messagesShown.replaceAll((bot, shown) -> {
            List<Message> messages = bot.messages();
            messages.stream().skip(shown).forEach(message -> transcript.received(bot.name(), message));
            return messages.size();
        });
    }
}

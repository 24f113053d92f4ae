package dev.atoll.shard.ingame;

import cn.nukkit.command.CommandSender;
import cn.nukkit.command.SimpleCommandMap;
import cn.nukkit.event.player.PlayerCommandPreprocessEvent;
import cn.nukkit.event.server.ServerCommandEvent;
import dev.atoll.shard.engine.Host;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Recovers a command's arguments as they were typed. The engines hand a command words, with the quotes removed. */
public final class TypedLines {
    private static final Pattern SPACED_SELECTOR_VALUE = Pattern.compile("(=!?)([^,=\\[\\]{}]* [^,=\\[\\]{}]*)");

    private @Nullable CommandSender typist;
    private String line = "";

    public TypedLines(Host host) {
        host.events().watch(PlayerCommandPreprocessEvent.class, event -> typed(event.getPlayer(), event.getMessage()));
        host.events().watch(ServerCommandEvent.class, event -> typed(event.getSender(), event.getCommand()));
    }

    public String arguments(CommandSender sender, List<String> words) {
        String[] parts = line.stripLeading().split(" +", 2);
        String typed = parts.length == 2 ? parts[1] : "";
        boolean same = sender.equals(typist) && split(typed).equals(words);
        typist = null;
        return same ? typed.strip() : requote(words);
    }

    /** For a command that a plugin dispatched, which fires no event. */
    static String requote(List<String> words) {
        return words.stream().map(TypedLines::requote).collect(Collectors.joining(" "));
    }

    private static String requote(String word) {
        if (!word.contains(" ") || word.startsWith("{")) {
            return word;
        }
        return word.matches("@[a-z]+\\[.*]")
                ? SPACED_SELECTOR_VALUE.matcher(word).replaceAll("$1\"$2\"")
                : '"' + word + '"';
    }

    private static List<String> split(String arguments) {
        // The engines' splitter expects a space before a brace, as there is after the command's name.
        return SimpleCommandMap.parseArguments(" " + arguments);
    }

    private void typed(CommandSender sender, String text) {
        typist = sender;
        line = text;
    }
}

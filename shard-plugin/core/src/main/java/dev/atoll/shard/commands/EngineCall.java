package dev.atoll.shard.commands;

import cn.nukkit.Server;
import cn.nukkit.command.Command;
import cn.nukkit.command.CommandSender;
import cn.nukkit.command.PluginIdentifiableCommand;
import cn.nukkit.command.tree.ParamList;
import cn.nukkit.command.tree.node.MessageStringNode;
import cn.nukkit.command.tree.node.ParamNode;
import cn.nukkit.command.utils.CommandLogger;
import cn.nukkit.lang.TranslationContainer;
import cn.nukkit.plugin.InternalPlugin;
import cn.nukkit.plugin.Plugin;
import cn.nukkit.utils.TextFormat;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Calls a command with arguments that are already split. The engines' own dispatch takes only a line, from which it
 * would strip quotes; and Nukkit-MOT's counts a command that succeeds for two players as failed.
 *
 * @param reader who the arguments are parsed for: the sender, or a view of them that is an entity
 * @param message takes the place of the last argument once they are parsed, so that it is never read as a selector
 */
record EngineCall(
        Command command,
        CommandSender sender,
        CommandSender reader,
        String label,
        @Nullable String message) {
    private static final Pattern PERCENT = Pattern.compile("%(?=([A-Za-z0-9._-]+))|(?<=\\{)%");

    private static final class Message extends ParamNode<String> {
        Message(String text) {
            value = text;
        }

        @Override
        public void fill(String argument) {
            value = argument;
        }
    }

    static void deny(CommandSender sender) {
        sender.sendMessage(new TranslationContainer(TextFormat.RED + "%nukkit.command.generic.permission"));
    }

    /** Whether it succeeded. */
    boolean run(String[] arguments) {
        if (!command.hasParamTree()) {
            return command.execute(sender, label, arguments);
        }
        Map.Entry<String, ParamList> parsed = command.getParamTree().matchAndParse(reader, label, arguments);
        if (parsed == null) {
            return false;
        }
        ParamList nodes = parsed.getValue();
        if (message != null) {
            Message text = new Message(guarded(message, sender.getServer()));
            nodes = nodes.clone();
            nodes.replaceAll(node -> node instanceof MessageStringNode && node.hasResult() ? text : node);
        }
        Plugin owner = command instanceof PluginIdentifiableCommand owned ? owned.getPlugin() : InternalPlugin.INSTANCE;
        CommandLogger log = new CommandLogger(command, sender, label, arguments, nodes.getMessageContainer(), owner);
        boolean succeeded = command.execute(sender, label, Map.entry(parsed.getKey(), nodes), log) > 0;
        // Some of the engines' commands forget to.
        if (!log.outputContainer().getMessages().isEmpty()) {
            log.output();
        }
        return succeeded;
    }

    /** Puts an invisible format code after each percent sign at which the engine would start translating. */
    private static String guarded(String text, Server server) {
        return PERCENT.matcher(text).replaceAll(found -> {
            String key = found.group(1);
            boolean harmless = key != null
                    && !text.startsWith("{", found.start() - 1)
                    && !server.isLanguageForced()
                    && server.getLanguage().internalGet(key) == null;
            return harmless ? "%" : "%" + TextFormat.RESET + TextFormat.getLastColors(text.substring(0, found.start()));
        });
    }
}

package dev.atoll.shard.commands;

import cn.nukkit.command.ConsoleCommandSender;
import cn.nukkit.lang.CommandOutputContainer;
import cn.nukkit.lang.TextContainer;
import cn.nukkit.lang.TranslationContainer;
import java.util.function.Consumer;

/** The console, with what it is sent handed over rather than logged. */
final class CapturingConsole extends ConsoleCommandSender {
    private final Consumer<TextContainer> output;

    CapturingConsole(Consumer<TextContainer> output) {
        this.output = output;
    }

    @Override
    public void sendMessage(String message) {
        output.accept(new TextContainer(message));
    }

    @Override
    public void sendMessage(TextContainer message) {
        output.accept(message);
    }

    @Override
    public void sendCommandOutput(CommandOutputContainer container) {
        container
                .getMessages()
                .forEach(message ->
                        output.accept(new TranslationContainer(message.getMessageId(), message.getParameters())));
    }
}

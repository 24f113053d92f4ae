package dev.atoll.shard.ingame;

import cn.nukkit.command.Command;
import cn.nukkit.command.CommandSender;
import dev.atoll.v1.CommandDefinition;
import java.util.List;

/**
 * One of the network's commands, as the engine sees it. It has overloads but no parameter tree, which would judge names
 * and selectors by this shard alone.
 */
public final class ForwardedCommand extends Command {
    private final CommandDefinition definition;
    private final Forwarding forwarding;

    ForwardedCommand(String label, CommandDefinition definition, Forwarding forwarding) {
        super(label, definition.getDescription());
        this.definition = definition;
        this.forwarding = forwarding;
        setPermission(definition.getPermission());
    }

    @Override
    public boolean execute(CommandSender sender, String label, String[] words) {
        return forwarding.run(definition, sender, List.of(words));
    }
}

package dev.atoll.shard.ingame;

import cn.nukkit.Player;
import cn.nukkit.command.Command;
import cn.nukkit.command.CommandSender;
import cn.nukkit.command.data.CommandDataVersions;
import dev.atoll.v1.CommandDefinition;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One of the network's commands, as the engine sees it. It has overloads but no parameter tree, which would judge names
 * and selectors by this shard alone.
 */
public final class ForwardedCommand extends Command {
    private final CommandDefinition definition;
    private final Forwarding forwarding;
    private final NameLists names;

    ForwardedCommand(String label, CommandDefinition definition, Forwarding forwarding, NameLists names) {
        super(label, definition.getDescription());
        this.definition = definition;
        this.forwarding = forwarding;
        this.names = names;
        setPermission(definition.getPermission());
    }

    @Override
    public @Nullable CommandDataVersions generateCustomCommandData(Player player) {
        return names.fill(super.generateCustomCommandData(player));
    }

    @Override
    public boolean execute(CommandSender sender, String label, String[] words) {
        return forwarding.run(definition, sender, List.of(words));
    }
}

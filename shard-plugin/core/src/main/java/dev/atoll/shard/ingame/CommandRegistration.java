package dev.atoll.shard.ingame;

import cn.nukkit.Player;
import cn.nukkit.command.Command;
import cn.nukkit.command.SimpleCommandMap;
import cn.nukkit.command.defaults.VanillaCommand;
import cn.nukkit.permission.Permission;
import cn.nukkit.plugin.PluginManager;
import dev.atoll.shard.engine.Host;
import dev.atoll.v1.CommandCatalog;
import dev.atoll.v1.CommandDefinition;
import dev.atoll.v1.PermissionNode;
import java.util.Arrays;
import java.util.List;

/**
 * Registers the catalog with the engine. Where names clash, the engine's command gives way to ours, and ours to another
 * plugin's; every one of ours also answers to {@code atoll:<name>}.
 */
final class CommandRegistration {
    private static final String PREFIX = "atoll";

    private final Host host;
    private final Catalog catalog;
    private final Forwarding forwarding;
    private final NameLists names;
    private final Overloads overloads;
    private List<CommandDefinition> registered = List.of();

    CommandRegistration(Host host, Catalog catalog, Forwarding forwarding, NameLists names) {
        this.host = host;
        this.catalog = catalog;
        this.forwarding = forwarding;
        this.names = names;
        this.overloads = new Overloads(names);
    }

    void serve() {
        catalog.onChange(this::apply);
    }

    private void apply(CommandCatalog latest) {
        latest.getPermissionsList().forEach(this::declare);
        if (latest.getCommandsList().equals(registered)) {
            return;
        }
        registered = latest.getCommandsList();
        map().getCommands().values().removeIf(ForwardedCommand.class::isInstance);
        registered.forEach(this::register);
        for (Player player : host.server().getOnlinePlayers().values()) {
            if (player.spawned && player.isEnableClientCommand()) {
                player.sendCommandData();
            }
        }
    }

    /** A permission that the operator or another plugin has declared keeps the default that they gave it. */
    private void declare(PermissionNode node) {
        PluginManager plugins = host.server().getPluginManager();
        if (plugins.getPermission(node.getName()) == null) {
            plugins.addPermission(new Permission(
                    node.getName(),
                    node.getDescription(),
                    node.getEveryone() ? Permission.DEFAULT_TRUE : Permission.DEFAULT_OP));
        }
    }

    private void register(CommandDefinition definition) {
        String name = definition.getName();
        String label = claim(name) ? name : PREFIX + ":" + name;
        if (!label.equals(name)) {
            host.log().warn("Another plugin has /" + name + ", so the network's is /" + label + " here");
        }
        Command command = new ForwardedCommand(label, definition, forwarding, names);
        command.setAliases(
                definition.getAliasesList().stream().filter(this::claim).toArray(String[]::new));
        command.setCommandParameters(overloads.of(definition));
        map().register(PREFIX, command);
    }

    /** Whether the name is free, once it has been taken from the engine if need be. */
    private boolean claim(String name) {
        Command holder = map().getCommand(name);
        if (!(holder instanceof VanillaCommand)) {
            return holder == null;
        }
        // Clients must not be told of it as an alias too, and a registered command's aliases change only in place.
        Arrays.asList(holder.getAliases()).replaceAll(alias -> alias.equals(name) ? holder.getName() : alias);
        return true;
    }

    private SimpleCommandMap map() {
        return host.server().getCommandMap();
    }
}

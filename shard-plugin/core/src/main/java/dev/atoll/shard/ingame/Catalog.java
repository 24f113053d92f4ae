package dev.atoll.shard.ingame;

import cn.nukkit.command.CommandSender;
import dev.atoll.shard.engine.Host;
import dev.atoll.v1.CommandCatalog;
import dev.atoll.v1.PermissionNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The coordinator's latest word on commands and permissions. */
public final class Catalog {
    private final Host host;
    private final List<Consumer<CommandCatalog>> listeners = new ArrayList<>();
    private CommandCatalog current = CommandCatalog.getDefaultInstance();

    Catalog(Host host) {
        this.host = host;
    }

    void serve() {
        host.link().onNotice(CommandCatalog.class, this::adopt);
    }

    /** Told at each connection to a coordinator. */
    public void onChange(Consumer<CommandCatalog> listener) {
        listeners.add(listener);
    }

    public CommandCatalog current() {
        return current;
    }

    /** Those of the network's permissions that the sender has at this moment. */
    public List<String> permissionsOf(CommandSender sender) {
        return current.getPermissionsList().stream()
                .map(PermissionNode::getName)
                .filter(sender::hasPermission)
                .toList();
    }

    private void adopt(CommandCatalog catalog) {
        current = catalog;
        listeners.forEach(listener -> listener.accept(catalog));
    }
}

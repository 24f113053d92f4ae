package dev.atoll.shard.ingame;

import cn.nukkit.command.CommandSender;
import dev.atoll.common.Refusal;
import dev.atoll.common.files.WholeFiles;
import dev.atoll.common.loop.Futures;
import dev.atoll.shard.engine.Host;
import dev.atoll.v1.CommandCatalog;
import dev.atoll.v1.PermissionNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/**
 * The coordinator's latest word on commands and permissions. A copy is kept on disk, so that a shard which starts while
 * the coordinator is down still knows the commands, and can say why they do not work.
 */
public final class Catalog {
    private final Host host;
    private final List<Consumer<CommandCatalog>> listeners = new ArrayList<>();
    private CommandCatalog current = CommandCatalog.getDefaultInstance();

    Catalog(Host host) {
        this.host = host;
    }

    void serve() {
        Path file = host.dataFolder().resolve("commands.cache");
        host.link().onNotice(CommandCatalog.class, latest -> {
            adopt(latest);
            Futures.onFailure(
                    host.disk().run("write " + file, () -> WholeFiles.write(file, latest.toByteArray())), this::warn);
        });
        // From the first tick, when other plugins have taken their commands' names.
        host.loop().execute(() -> Futures.onFailure(recall(file), this::warn));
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

    private CompletableFuture<?> recall(Path file) {
        return host.disk()
                .get(
                        "read " + file,
                        () -> CommandCatalog.parseFrom(Files.exists(file) ? Files.readAllBytes(file) : new byte[0]))
                .thenAccept(saved -> {
                    if (current.getTerm().isEmpty()) {
                        adopt(saved);
                    }
                });
    }

    private void warn(Refusal refusal) {
        host.log().warn("The copy of the network's commands is of no use: " + refusal.getMessage());
    }

    private void adopt(CommandCatalog catalog) {
        current = catalog;
        listeners.forEach(listener -> listener.accept(catalog));
    }
}

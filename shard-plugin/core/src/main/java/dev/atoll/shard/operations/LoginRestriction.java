package dev.atoll.shard.operations;

import cn.nukkit.event.EventPriority;
import cn.nukkit.event.player.PlayerPreLoginEvent;
import com.google.protobuf.Empty;
import dev.atoll.common.files.WholeFiles;
import dev.atoll.common.operations.Restrictions;
import dev.atoll.shard.engine.Host;
import dev.atoll.v1.RestrictLogins;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;

/**
 * Maintenance mode on a shard that players join directly. It is kept in a file, since a shard takes logins before it
 * has heard from a coordinator.
 */
public final class LoginRestriction {
    private final Host host;
    private final Path file;
    private RestrictLogins terms = RestrictLogins.getDefaultInstance();

    /** {@code expected} says whether Atoll is moving a player here, which with no proxy is a new login. */
    public LoginRestriction(Host host, Predicate<String> expected) {
        this.host = host;
        this.file = host.dataFolder().resolve("maintenance.bin");
        load();
        host.link().onCall(RestrictLogins.class, this::change);
        host.events().on(PlayerPreLoginEvent.class, EventPriority.LOWEST, event -> {
            String name = event.getPlayer().getName();
            // A proxy decides for itself, and its players log in here whenever they change shard.
            Restrictions.refusal(terms, name)
                    .filter(text -> !expected.test(name) && !host.server().isWaterdogCapable())
                    .ifPresent(text -> {
                        event.setKickMessage(text);
                        event.setCancelled(true);
                    });
        });
    }

    private void load() {
        try {
            if (Files.exists(file)) {
                terms = RestrictLogins.parseFrom(Files.readAllBytes(file));
            }
        } catch (IOException e) {
            host.log().warn(file + " cannot be read, so logins are open until a coordinator says otherwise: " + e);
        }
    }

    private CompletableFuture<Empty> change(RestrictLogins told) {
        terms = told;
        return host.disk().run("store the maintenance setting", () -> {
            if (told.getRestricted()) {
                WholeFiles.write(file, told.toByteArray());
            } else {
                Files.deleteIfExists(file);
            }
        });
    }
}

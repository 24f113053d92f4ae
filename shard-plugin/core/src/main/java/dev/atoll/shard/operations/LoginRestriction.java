package dev.atoll.shard.operations;

import cn.nukkit.event.EventPriority;
import cn.nukkit.event.player.PlayerPreLoginEvent;
import com.google.protobuf.Empty;
import dev.atoll.common.operations.Restrictions;
import dev.atoll.shard.engine.Host;
import dev.atoll.v1.RestrictLogins;
import dev.atoll.v1.ShardProfile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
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
            Restrictions.refusal(terms, name)
                    .filter(text -> !expected.test(name) && !behindProxy())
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
                Path draft = Files.write(file.resolveSibling(file.getFileName() + ".new"), told.toByteArray());
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            } else {
                Files.deleteIfExists(file);
            }
        });
    }

    /** The proxy then decides, and its players log in here whenever they change shard. */
    private boolean behindProxy() {
        ShardProfile.Builder profile = ShardProfile.newBuilder();
        host.engine().describe(profile);
        return profile.getBehindProxy();
    }
}

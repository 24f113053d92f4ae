package dev.atoll.shard.logins;

import cn.nukkit.Player;
import cn.nukkit.event.EventPriority;
import cn.nukkit.event.player.PlayerPreLoginEvent;
import cn.nukkit.event.server.DataPacketReceiveEvent;
import cn.nukkit.network.protocol.LoginPacket;
import cn.nukkit.utils.ClientChainData;
import dev.atoll.common.Log;
import dev.atoll.common.logins.ClientData;
import dev.atoll.common.logins.Vouchers;
import dev.atoll.shard.engine.Events;
import dev.atoll.v1.LoginIdentity;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Judges each login packet before the engine reads it. Any later, and the connection would have a name: closing it
 * would tell every plugin that the real player of that name had quit.
 */
final class LoginGuard {
    private static final String TURNED_AWAY = "Please join through this network's own address.";
    private static final Duration QUIET = Duration.ofSeconds(1);

    private final Admission admission;
    private final Log log;
    private final Runnable onSpent;
    private final Set<Player> admitted = Collections.newSetFromMap(new IdentityHashMap<>());
    private Instant lastLogged = Instant.MIN;
    private int unlogged;

    LoginGuard(Admission admission, Log log, Runnable onSpent) {
        this.admission = admission;
        this.log = log;
        this.onSpent = onSpent;
    }

    void attach(Events events) {
        events.on(DataPacketReceiveEvent.class, EventPriority.HIGHEST, event -> {
            if (event.getPacket() instanceof LoginPacket login && admission.insists()) {
                // First, so that a login which makes the check throw stays out.
                event.setCancelled(true);
                event.setCancelled(!admit(event.getPlayer(), login));
            }
        });
        // For a login that another plugin has let past the check above.
        events.on(PlayerPreLoginEvent.class, EventPriority.HIGHEST, event -> {
            if (!admitted.remove(event.getPlayer()) && admission.insists()) {
                event.setKickMessage(TURNED_AWAY);
                event.setCancelled(true);
            }
        });
    }

    private boolean admit(Player connection, LoginPacket login) {
        Optional<String> objection = objection(login);
        if (objection.isPresent()) {
            report("Refused a login as '" + printable(login.username) + "' from " + connection.getAddress() + ": "
                    + objection.get());
            connection.close("", TURNED_AWAY);
            return false;
        }
        admitted.removeIf(earlier -> !earlier.isConnected());
        admitted.add(connection);
        onSpent.run();
        return true;
    }

    private Optional<String> objection(LoginPacket login) {
        LoginIdentity identity;
        String voucher;
        try {
            ClientChainData chain = ClientChainData.read(login);
            ClientData data = ClientData.of(chain, "getRawData");
            identity = data.identity(chain.getUsername(), chain.getClientUUID(), chain.getIdentityPublicKey());
            voucher = data.text(Vouchers.FIELD);
        } catch (RuntimeException e) {
            return Optional.of("it is malformed (" + e.getClass().getSimpleName() + ")");
        }
        // The engines read a login twice, in different ways, and PowerNukkitX goes by the other reading.
        if (!identity.getName().equals(login.username)
                || !identity.getUuid().equals(String.valueOf(login.clientUUID))) {
            return Optional.of("it names two players");
        }
        return admission.objection(identity, voucher, Instant.now());
    }

    private void report(String refusal) {
        Instant now = Instant.now();
        if (now.isBefore(lastLogged.plus(QUIET))) {
            unlogged++;
            return;
        }
        log.warn(refusal + (unlogged == 0 ? "" : " (and " + unlogged + " more since the last such line)"));
        lastLogged = now;
        unlogged = 0;
    }

    private static String printable(@Nullable String name) {
        return name == null
                ? ""
                : name.substring(0, Math.min(name.length(), 32)).replaceAll("[^ -~]", "?");
    }
}

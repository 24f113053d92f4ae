package dev.atoll.proxy;

import dev.atoll.common.Address;
import dev.atoll.common.Names;
import dev.atoll.common.lifecycle.Lifecycle;
import dev.atoll.v1.Depart;
import dev.atoll.v1.Session;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Empties a proxy that is to stop. Each player is sent back to the address that they joined by, where a load balancer
 * gives them to another proxy. Confined to the plugin's loop.
 */
final class HandOvers implements Lifecycle.Occupants {
    /** Each costs another proxy and a lobby a login. */
    private static final int MAX_MOVING = 16;

    private final Sessions sessions;
    private final Reconnects reconnects;
    /** Nobody is asked twice: the address of one who has come back leads here. */
    private final Set<String> asked = new HashSet<>();

    private int moving;

    HandOvers(Sessions sessions, Reconnects reconnects) {
        this.sessions = sessions;
        this.reconnects = reconnects;
    }

    @Override
    public boolean empty() {
        return sessions.snapshot().getSessionsCount() == 0;
    }

    @Override
    public Depart request() {
        return Depart.newBuilder()
                .addAllPlayers(sessions.snapshot().getSessionsList().stream()
                        .map(Session::getPlayer)
                        .toList())
                .build();
    }

    @Override
    public int handOver(List<String> players) {
        int waiting = 0;
        for (String player : players) {
            if (moving < MAX_MOVING && asked.add(Names.key(player))) {
                sessions.find(player).ifPresent(this::send);
            } else if (!asked.contains(Names.key(player))) {
                waiting++;
            }
        }
        return moving + waiting;
    }

    private void send(Connection connection) {
        String shard = connection.server().orElse("");
        Optional<Address> address = shard.isEmpty() ? Optional.empty() : sessions.leaveFor(connection, shard);
        if (address.isPresent()) {
            moving++;
            reconnects.start(connection, shard, address.get()).whenComplete((left, failure) -> moving--);
        }
    }
}

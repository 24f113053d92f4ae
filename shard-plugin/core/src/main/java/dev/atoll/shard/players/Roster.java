package dev.atoll.shard.players;

import cn.nukkit.Player;
import cn.nukkit.event.player.PlayerLocallyInitializedEvent;
import cn.nukkit.event.player.PlayerQuitEvent;
import dev.atoll.common.Names;
import dev.atoll.common.Refusal;
import dev.atoll.shard.engine.Host;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The players who are on this shard as far as the network is concerned: from when their client has finished loading,
 * which is the first moment at which both engines can teleport them, until they quit.
 */
public final class Roster {
    private final Map<String, Player> players = new LinkedHashMap<>();
    private final List<Consumer<Player>> joinListeners = new ArrayList<>();
    private final List<Consumer<Player>> quitListeners = new ArrayList<>();

    public Roster(Host host) {
        host.events().watch(PlayerLocallyInitializedEvent.class, event -> join(event.getPlayer()));
        host.events().watch(PlayerQuitEvent.class, event -> quit(event.getPlayer()));
        // There are some already if the plugin was reloaded.
        host.server().getOnlinePlayers().values().stream()
                .filter(player -> player.spawned)
                .forEach(this::join);
    }

    /** Listeners are told in the order in which they were added. */
    public void onJoin(Consumer<Player> listener) {
        joinListeners.add(listener);
    }

    public void onQuit(Consumer<Player> listener) {
        quitListeners.add(listener);
    }

    /** A live view. */
    public Collection<Player> all() {
        return Collections.unmodifiableCollection(players.values());
    }

    /** By whole name, in any letter case. */
    public Optional<Player> find(String name) {
        return Optional.ofNullable(players.get(Names.key(name)));
    }

    public Player require(String name) {
        return find(name).orElseThrow(() -> Refusal.notFound(name + " has left the shard"));
    }

    private void join(Player player) {
        if (player.isOnline()) {
            players.put(Names.key(player.getName()), player);
            joinListeners.forEach(listener -> listener.accept(player));
        }
    }

    private void quit(Player player) {
        if (player.getName() != null && players.remove(Names.key(player.getName()), player)) {
            quitListeners.forEach(listener -> listener.accept(player));
        }
    }
}

package dev.atoll.coordinator.proxies;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.protobuf.Any;
import dev.atoll.common.Names;
import dev.atoll.common.link.Bodies;
import dev.atoll.common.link.Handlers;
import dev.atoll.common.link.Peer;
import dev.atoll.common.registry.Fingerprints;
import dev.atoll.coordinator.rpc.Links;
import dev.atoll.coordinator.shards.LiveShard;
import dev.atoll.v1.ProxyDelta;
import dev.atoll.v1.ProxySnapshot;
import dev.atoll.v1.Session;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;

/** The directory of proxies and of the sessions on them. */
public final class Proxies implements Links.Members<Proxies.LiveProxy> {
    /** A proxy for as long as one stream lasts. */
    public record LiveProxy(String name, Peer peer) {}

    /**
     * A player's connection: the proxy that holds it, and the fingerprint that it is pinned to.
     *
     * @param reconnectable whether the proxy gets the player to other fingerprints, by having them log in again
     */
    public record ProxySession(LiveProxy proxy, String fingerprint, boolean reconnectable, String shard) {
        /** Why the session cannot move to the target seamlessly, if so. The shards serve to name the difference. */
        public Optional<String> mismatch(LiveShard target, Collection<LiveShard> shards) {
            if (target.fingerprint().equals(fingerprint)) {
                return Optional.empty();
            }
            String detail = shards.stream()
                    .filter(shard -> shard.fingerprint().equals(fingerprint))
                    .findFirst()
                    .map(shard -> "; it differs in "
                            + Fingerprints.summary(
                                    shard.profile().getFingerprint(),
                                    target.profile().getFingerprint()))
                    .orElse("");
            return Optional.of("shard " + target.name() + " has another registry fingerprint (" + target.fingerprint()
                    + ") than the player logged in with (" + fingerprint + ")" + detail);
        }
    }

    /** How long a player who is reconnected has to come back, download packs and spawn. */
    public static final Duration RETURN_LIMIT = Duration.ofSeconds(80);

    private final Map<String, LiveProxy> connected = new TreeMap<>();
    /**
     * Latest last. A player has two while they are logged in to two proxies, or one has yet to notice that they left.
     */
    private final ListMultimap<String, ProxySession> sessions = ArrayListMultimap.create(16, 1);

    private final List<Consumer<String>> quitListeners = new ArrayList<>();
    private final List<Consumer<LiveProxy>> listeners = new ArrayList<>();
    private final Handlers<LiveProxy> handlers = new Handlers<>();
    private Predicate<String> returning = player -> false;
    private ToIntFunction<LiveShard> revisions = shard -> 0;

    public Proxies() {
        handlers.onNotice(ProxyDelta.class, (proxy, delta) -> {
            for (String player : delta.getRemovedPlayersList()) {
                if (forget(proxy, player) && sessionOf(player).isEmpty()) {
                    quitListeners.forEach(listener -> listener.accept(player));
                }
            }
            record(proxy, delta.getSessionsList());
        });
    }

    public void onConnect(Consumer<LiveProxy> listener) {
        listeners.add(listener);
    }

    /** Told when a proxy says that a player's last session has ended; not when a proxy's link drops. */
    public void onQuit(Consumer<String> listener) {
        quitListeners.add(listener);
    }

    /** Where a concern registers for the calls and notices that proxies send it. */
    public Handlers<LiveProxy> handlers() {
        return handlers;
    }

    /** By name. */
    public Collection<LiveProxy> all() {
        return Collections.unmodifiableCollection(connected.values());
    }

    public Optional<ProxySession> sessionOf(String player) {
        List<ProxySession> open = sessions.get(Names.key(player));
        return open.isEmpty() ? Optional.empty() : Optional.of(open.get(open.size() - 1));
    }

    /** Whether a proxy says that the player is on the shard. */
    public boolean confirms(LiveShard shard, String player) {
        return sessionOf(player)
                .filter(session -> session.shard().equalsIgnoreCase(shard.name()))
                .isPresent();
    }

    /** Whether a proxy has sent the player off to log in again, and they have yet to arrive. */
    public boolean returning(String player) {
        return returning.test(player);
    }

    /** The number of the registry revision that the shard runs, or 0. A new login is best made to the highest. */
    public int revisionOf(LiveShard shard) {
        return revisions.applyAsInt(shard);
    }

    /** Supplies the answers to {@link #returning} and {@link #revisionOf}, from concerns that are made after this. */
    public void consult(Predicate<String> isReturning, ToIntFunction<LiveShard> revisionNumber) {
        returning = isReturning;
        revisions = revisionNumber;
    }

    @Override
    public LiveProxy joined(String name, Peer peer, Any snapshot) {
        LiveProxy proxy = new LiveProxy(name, peer);
        record(proxy, Bodies.unpack(snapshot, ProxySnapshot.class).getSessionsList());
        connected.put(name, proxy);
        listeners.forEach(listener -> listener.accept(proxy));
        return proxy;
    }

    @Override
    public void left(LiveProxy proxy) {
        connected.remove(proxy.name());
        sessions.values().removeIf(session -> session.proxy().equals(proxy));
    }

    private boolean forget(LiveProxy proxy, String player) {
        return sessions.get(Names.key(player))
                .removeIf(session -> session.proxy().equals(proxy));
    }

    private void record(LiveProxy proxy, List<Session> reported) {
        for (Session session : reported) {
            forget(proxy, session.getPlayer());
            sessions.put(
                    Names.key(session.getPlayer()),
                    new ProxySession(proxy, session.getFingerprint(), session.getReconnectable(), session.getShard()));
        }
    }
}

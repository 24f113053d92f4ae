package dev.atoll.coordinator.proxies;

import com.google.protobuf.Any;
import dev.atoll.common.Names;
import dev.atoll.common.link.Bodies;
import dev.atoll.common.link.Handlers;
import dev.atoll.common.link.Peer;
import dev.atoll.coordinator.rpc.Links;
import dev.atoll.v1.ProxyDelta;
import dev.atoll.v1.ProxySnapshot;
import dev.atoll.v1.Session;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;

/** The directory of proxies and of the sessions on them. */
public final class Proxies implements Links.Members<Proxies.LiveProxy> {
    /** A proxy for as long as one stream lasts. */
    public record LiveProxy(String name, Peer peer) {}

    /** A player's connection: the proxy that holds it, and the fingerprint that it is pinned to. */
    public record ProxySession(LiveProxy proxy, String fingerprint) {}

    private final Map<String, LiveProxy> connected = new TreeMap<>();
    private final Map<String, ProxySession> sessions = new HashMap<>();
    private final List<Consumer<LiveProxy>> listeners = new ArrayList<>();
    private final Handlers<LiveProxy> handlers = new Handlers<>();

    public Proxies() {
        handlers.onNotice(ProxyDelta.class, (proxy, delta) -> {
            delta.getRemovedPlayersList()
                    .forEach(player -> sessions.computeIfPresent(
                            Names.key(player), (key, session) -> session.proxy().equals(proxy) ? null : session));
            record(proxy, delta.getSessionsList());
        });
    }

    public void onConnect(Consumer<LiveProxy> listener) {
        listeners.add(listener);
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
        return Optional.ofNullable(sessions.get(Names.key(player)));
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

    private void record(LiveProxy proxy, List<Session> reported) {
        for (Session session : reported) {
            sessions.put(Names.key(session.getPlayer()), new ProxySession(proxy, session.getFingerprint()));
        }
    }
}

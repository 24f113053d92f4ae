package dev.atoll.shard.matches;

import cn.nukkit.Player;
import cn.nukkit.event.Event;
import cn.nukkit.event.EventHandler;
import cn.nukkit.event.EventPriority;
import cn.nukkit.event.Listener;
import cn.nukkit.level.Level;
import cn.nukkit.math.Vector3;
import cn.nukkit.network.protocol.PlaySoundPacket;
import cn.nukkit.plugin.Plugin;
import dev.atoll.api.Registration;
import dev.atoll.api.event.MatchEndEvent;
import dev.atoll.api.event.MatchStartEvent;
import dev.atoll.api.match.EndReason;
import dev.atoll.api.match.Game;
import dev.atoll.api.match.Match;
import dev.atoll.common.Refusal;
import dev.atoll.shard.engine.GameThread;
import dev.atoll.shard.engine.Host;
import dev.atoll.shard.engine.Reflection;
import dev.atoll.shard.players.Landings;
import dev.atoll.shard.players.Texts;
import dev.atoll.v1.MatchBrief;
import dev.atoll.v1.MatchOver;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One match, and the scope of its game: all of a game's code runs through {@link #guarded}. */
final class HostedMatch implements Match {
    /** What all of a shard's matches share. */
    record Venue(Host host, GameThread gameThread, WorldEvents events, Landings landings) {}

    private final Venue venue;
    private final Host host;
    private final MatchBrief brief;
    private final Level level;
    private final Timers timers = new Timers();
    private final List<Player> players = new ArrayList<>();
    private @Nullable Plugin owner;
    private @Nullable Game game;
    private boolean started;
    private boolean toEmpty;
    private @Nullable EndReason ending;

    HostedMatch(Venue venue, MatchBrief brief, Level level) {
        this.venue = venue;
        this.host = venue.host();
        this.brief = brief;
        this.level = level;
    }

    void runBy(Plugin plugin, Function<Match, Game> factory) {
        owner = plugin;
        guarded(() -> {
            game = Objects.requireNonNull(factory.apply(this), "the factory made no game");
            if (ending != null) {
                tellGame(ending);
            } else if (game instanceof Listener listener) {
                listen(listener);
            }
        });
    }

    boolean isRunBy(Plugin plugin) {
        return plugin.equals(owner);
    }

    boolean ended() {
        return ending != null;
    }

    void tick() {
        timers.tick();
        if (toEmpty && !host.link().coordinator().connected()) {
            toEmpty = false;
            emptyWorld();
        }
    }

    void start(List<Player> seated) {
        if (started) {
            return;
        }
        players.addAll(seated);
        MatchStartEvent event = new MatchStartEvent(this);
        host.server().getPluginManager().callEvent(event);
        if (event.isCancelled()) {
            finish(EndReason.CANCELLED);
            return;
        }
        started = true;
        guarded(() -> Optional.ofNullable(game).ifPresent(Game::start));
    }

    /** The game is told once the engine has finished taking the player away. */
    void leaving(Player player) {
        if (players.remove(player) && started) {
            host.loop().execute(() -> guarded(() -> Optional.ofNullable(game).ifPresent(rules -> rules.left(player))));
        }
    }

    /** Ends it here first. The coordinator then empties the world; while there is none, this shard does. */
    void finish(EndReason reason) {
        if (ended()) {
            return;
        }
        close(reason);
        report();
        toEmpty = true;
    }

    void report() {
        host.link()
                .coordinator()
                .notice(MatchOver.newBuilder()
                        .setName(name())
                        .setPlacementId(id())
                        .setReason(EndReasons.onTheWire(Objects.requireNonNull(ending)))
                        .build());
    }

    void close(EndReason reason) {
        if (ended()) {
            return;
        }
        ending = reason;
        timers.clear();
        venue.events().forget(level);
        tellGame(reason);
        host.server().getPluginManager().callEvent(new MatchEndEvent(this, reason));
        game = null;
    }

    @Override
    public String name() {
        return brief.getName();
    }

    @Override
    public String id() {
        return brief.getPlacementId();
    }

    @Override
    public String game() {
        return brief.getGame();
    }

    @Override
    public Level world() {
        return level;
    }

    @Override
    public boolean running() {
        return started && !ended();
    }

    @Override
    public List<Player> players() {
        return List.copyOf(players);
    }

    @Override
    public List<Player> audience() {
        return List.copyOf(level.getPlayers().values());
    }

    @Override
    public boolean eliminate(Player player) {
        venue.gameThread().require();
        boolean wasPlaying = players.remove(player);
        if (wasPlaying) {
            player.setGamemode(Player.SPECTATOR);
        }
        return wasPlaying;
    }

    @Override
    public void end() {
        venue.gameThread().require();
        finish(EndReason.FINISHED);
    }

    @Override
    public <E extends Event> Registration on(Class<E> type, Consumer<? super E> handler) {
        return on(type, EventPriority.NORMAL, handler);
    }

    @Override
    public <E extends Event> Registration on(Class<E> type, EventPriority priority, Consumer<? super E> handler) {
        return bind(type, priority, true, event -> handler.accept(type.cast(event)));
    }

    @Override
    public Registration listen(Listener listener) {
        List<Registration> bound = new ArrayList<>();
        Registration all = () -> bound.forEach(Registration::cancel);
        try {
            for (Method method : Reflection.methods(listener.getClass(), EventHandler.class)) {
                EventHandler terms = method.getAnnotation(EventHandler.class);
                if (method.getParameterCount() != 1 || !Event.class.isAssignableFrom(method.getParameterTypes()[0])) {
                    throw new IllegalArgumentException(method + " must take one event");
                }
                bound.add(bind(
                        method.getParameterTypes()[0].asSubclass(Event.class),
                        terms.priority(),
                        terms.ignoreCancelled(),
                        event -> Reflection.call(method, listener, event)));
            }
        } catch (IllegalArgumentException e) {
            all.cancel();
            throw e;
        }
        return all;
    }

    @Override
    public Registration after(int ticks, Runnable task) {
        return scoped(() -> timers.set(ticks, false, () -> guarded(task)));
    }

    @Override
    public Registration every(int ticks, Runnable task) {
        return scoped(() -> timers.set(ticks, true, () -> guarded(task)));
    }

    @Override
    public <T> void when(CompletableFuture<T> future, Consumer<? super T> action) {
        future.whenComplete((value, failure) ->
                host.loop().execute(() -> host.loop().nextTick(() -> guarded(() -> action.accept(future.join())))));
    }

    @Override
    public void tell(String text) {
        audience().forEach(player -> Texts.chat(player, text));
    }

    @Override
    public void title(String title, String subtitle) {
        audience().forEach(player -> Texts.title(player, title, subtitle));
    }

    @Override
    public void actionBar(String text) {
        audience().forEach(player -> Texts.actionBar(player, text));
    }

    @Override
    public void sound(String sound) {
        audience().forEach(player -> play(player, sound, player, 1, 1));
    }

    @Override
    public void sound(String sound, Vector3 at, float volume, float pitch) {
        audience().forEach(player -> play(player, sound, at, volume, pitch));
    }

    @Override
    public void particle(String effect, Vector3 at) {
        audience()
                .forEach(player -> level.addParticleEffect(at.asVector3f(), effect, -1, level.getDimension(), player));
    }

    private static void play(Player player, String sound, Vector3 at, float volume, float pitch) {
        PlaySoundPacket packet = new PlaySoundPacket();
        packet.name = sound;
        packet.x = at.getFloorX();
        packet.y = at.getFloorY();
        packet.z = at.getFloorZ();
        packet.volume = volume;
        packet.pitch = pitch;
        player.dataPacket(packet);
    }

    private Registration bind(
            Class<? extends Event> type, EventPriority priority, boolean skipCancelled, Consumer<Event> handler) {
        return scoped(() -> venue.events()
                .bind(level, type, priority, skipCancelled, event -> guarded(() -> handler.accept(event))));
    }

    private Registration scoped(Supplier<Registration> registration) {
        venue.gameThread().require();
        return ended() ? () -> {} : registration.get();
    }

    private void guarded(Runnable code) {
        try {
            if (!ended()) {
                code.run();
            }
        } catch (Throwable e) {
            host.log().error("The game " + game() + " failed, which ends the match " + name(), e);
            finish(EndReason.FAILED);
        }
    }

    private void tellGame(EndReason reason) {
        try {
            Optional.ofNullable(game).ifPresent(rules -> rules.ended(reason));
        } catch (Throwable e) {
            host.log().error("The game " + game() + " failed at the end of the match " + name(), e);
        }
    }

    private void emptyWorld() {
        for (Player player : audience()) {
            try {
                venue.landings().landAtHome(player);
            } catch (Refusal stuck) {
                // The coordinator tries again when it is back.
                host.log().warn("Could not take " + player.getName() + " out of " + name() + ": " + stuck.getMessage());
            }
        }
    }
}

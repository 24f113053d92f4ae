package dev.atoll.api.match;

import cn.nukkit.Player;
import cn.nukkit.event.Event;
import cn.nukkit.event.EventPriority;
import cn.nukkit.event.Listener;
import cn.nukkit.level.Level;
import cn.nukkit.math.Vector3;
import dev.atoll.api.Registration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/**
 * A match on this shard, and the scope of whatever its game sets up: listeners and timers stop when it ends, and end it
 * if they throw. Once it has ended, new ones never run. Use it on the game thread. It needs no coordinator.
 */
public interface Match {
    /** The name of its world. A later match may have the same. */
    String name();

    /** Never the same for two matches. */
    String id();

    /** The name of its game. */
    String game();

    Level world();

    /** True from {@link Game#start} until it ends. */
    boolean running();

    /** Those who are still in the game, in the order of their seats. Empty before the start. A copy. */
    List<Player> players();

    /** Everyone in its world: its players, the eliminated, and spectators. A copy. */
    List<Player> audience();

    /**
     * Takes a player out of {@link #players}. They stay in the world in spectator mode, and get their own mode back
     * when they leave it. Returns false, and does nothing, if they were not among them.
     */
    boolean eliminate(Player player);

    /** Ends the match as {@link EndReason#FINISHED}: everyone goes to a lobby, and the world is deleted. */
    void end();

    /**
     * Listens at priority {@code NORMAL} to the events of this world that are not cancelled.
     *
     * @throws IllegalArgumentException as {@link #listen} does
     */
    <E extends Event> Registration on(Class<E> type, Consumer<? super E> handler);

    /** The same at another priority. */
    <E extends Event> Registration on(Class<E> type, EventPriority priority, Consumer<? super E> handler);

    /**
     * Registers the {@code @EventHandler} methods for the events of this world. An event belongs to the world of its
     * level, player, entity, block, vehicle, position, inventory or transaction: the first of these that it has. Events
     * that the engine fires on other threads are left out.
     *
     * @throws IllegalArgumentException if an event has none of these, and so belongs to no world
     */
    Registration listen(Listener listener);

    /**
     * Runs the task once.
     *
     * @param ticks at least 1; 20 make a second
     * @throws IllegalArgumentException if it is less
     */
    Registration after(int ticks, Runnable task);

    /** Runs the task again and again, first as {@link #after} would. */
    Registration every(int ticks, Runnable task);

    /**
     * Runs the action on the game thread, in a later tick, when any future has completed, unless the match has ended by
     * then. A future that completes exceptionally ends the match.
     */
    <T> void when(CompletableFuture<T> future, Consumer<? super T> action);

    /** Writes in the chat of its {@link #audience}. */
    void tell(String text);

    /** Shows its audience a title for two seconds. Either line may be empty. */
    void title(String title, String subtitle);

    /** Shows its audience a line above the hotbar. */
    void actionBar(String text);

    /**
     * Plays a sound to each of its audience, where they are.
     *
     * @param sound as for {@code /playsound}, such as {@code random.levelup}, or one from a resource pack
     */
    void sound(String sound);

    /** Plays a sound at one place. Volume and pitch are 1 for the sound as it is. */
    void sound(String sound, Vector3 at, float volume, float pitch);

    /**
     * Shows its audience a particle effect.
     *
     * @param effect as for {@code /particle}, such as {@code minecraft:totem_particle}, or one from a resource pack
     */
    void particle(String effect, Vector3 at);
}

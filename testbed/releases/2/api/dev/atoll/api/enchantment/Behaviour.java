package dev.atoll.api.enchantment;

/**
 * What an enchantment does when a trigger fires.
 *
 * @param <E> the trigger's event
 */
@FunctionalInterface
public interface Behaviour<E> {
    /** May change the event. If it cancels it, the remaining behaviours are skipped. */
    void run(E event, Activation activation);
}

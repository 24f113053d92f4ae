package dev.atoll.api;

/** A timer, a listener or a subscription. */
public interface Registration {
    /** It is not run again. Cancelling twice changes nothing. Call it on the game thread. */
    void cancel();
}

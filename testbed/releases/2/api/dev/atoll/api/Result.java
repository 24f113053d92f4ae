package dev.atoll.api;

import java.util.function.Consumer;

/**
 * What came of a request to the network.
 *
 * @param <T> what a request that succeeds gives
 */
public sealed interface Result<T> {
    /** It succeeded. */
    record Ok<T>(T value) implements Result<T> {}

    /**
     * It did not succeed, or not for certain.
     *
     * @param message the cause, in words for a person. Nobody has been told
     */
    record Failed<T>(Reason reason, String message) implements Result<T> {}

    /** After the first three nothing was changed. After the others the work may or may not have been done. */
    enum Reason {
        /** The request is malformed, whatever the state of the network. */
        BAD_INPUT,
        /** There is no such player, world, game or match. */
        NOT_FOUND,
        /** It cannot be done now: a shard is full, a plugin cancelled it, the coordinator is out of reach. */
        REFUSED,
        /** No answer came by the deadline. */
        TIMED_OUT,
        /** The process that held the request went away. */
        LOST,
        /** It was tried, and went wrong. */
        ERROR
    }

    /** Runs the action on the value, if there is one. Returns this. */
    default Result<T> ifOk(Consumer<? super T> action) {
        if (this instanceof Ok<T> ok) {
            action.accept(ok.value());
        }
        return this;
    }

    /** Runs the action on the failure, if this is one. Returns this. */
    default Result<T> ifFailed(Consumer<? super Failed<T>> action) {
        if (this instanceof Failed<T> failed) {
            action.accept(failed);
        }
        return this;
    }

    /** The value, or {@code other} after a failure. */
    default T orElse(T other) {
        return this instanceof Ok<T> ok ? ok.value() : other;
    }
}

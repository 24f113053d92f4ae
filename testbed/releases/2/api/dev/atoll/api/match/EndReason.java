package dev.atoll.api.match;

/** Why a match ended. Later releases may add reasons. */
public enum EndReason {
    /** Its game, another plugin or an operator ended it. */
    FINISHED,
    /** It had no player for the game's {@code idle-timeout}. */
    IDLE,
    /** It reached the game's {@code max-lifetime}. */
    EXPIRED,
    /** Fewer than the game's {@code min-players} arrived. It never started. */
    TOO_FEW_PLAYERS,
    /** A plugin cancelled its start. */
    CANCELLED,
    /** The shard is stopping, was cut off for too long, or lost the world. */
    LOST,
    /** Its game threw or was disabled, or Atoll could not store it. */
    FAILED
}

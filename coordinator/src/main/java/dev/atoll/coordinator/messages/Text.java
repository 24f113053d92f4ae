package dev.atoll.coordinator.messages;

/**
 * Something said to players. Each concern lists its own in an enum: {@code QueueText.ALREADY_QUEUED} is the key
 * {@code already-queued} under {@code queue} in the messages file.
 */
public interface Text {
    /** The built-in wording, with placeholders such as {@code {player}}. */
    String wording();

    /** As {@link Enum#name}. */
    String name();
}

package dev.atoll.coordinator.chat;

import dev.atoll.coordinator.messages.Text;

/** Network chat. */
public enum ChatText implements Text {
    LINE("§7[{shard}] §r<{player}> {message}"),
    BLOCKED("§cYour message was not sent, because it holds a word that is not allowed here.");

    private final String wording;

    ChatText(String wording) {
        this.wording = wording;
    }

    @Override
    public String wording() {
        return wording;
    }
}

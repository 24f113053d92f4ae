package dev.atoll.coordinator.drain;

import dev.atoll.coordinator.messages.Text;

/** What the players of a draining shard are told. */
public enum DrainText implements Text {
    MOVED("§eYour lobby is closing, so you have been moved to another.");

    private final String wording;

    DrainText(String wording) {
        this.wording = wording;
    }

    @Override
    public String wording() {
        return wording;
    }
}

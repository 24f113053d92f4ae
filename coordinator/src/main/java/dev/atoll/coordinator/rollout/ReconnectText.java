package dev.atoll.coordinator.rollout;

import dev.atoll.coordinator.messages.Text;

/** What a player who had to log in again is told. */
public enum ReconnectText implements Text {
    ARRIVED("§eYou were reconnected, because {shard} has other blocks, items or settings than your game had loaded."),
    HANDED_OVER("§eYou were reconnected, because the proxy that you were on is stopping.");

    private final String wording;

    ReconnectText(String wording) {
        this.wording = wording;
    }

    @Override
    public String wording() {
        return wording;
    }
}

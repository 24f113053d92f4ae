package dev.atoll.coordinator.recovery;

import dev.atoll.coordinator.messages.Text;

/** What players are told when something has gone wrong. */
public enum RecoveryText implements Text {
    SERVER_LOST("§eThe server that you were on became unavailable, so you were moved to a lobby."),
    LOGGED_IN_ELSEWHERE("You logged in from another location.");

    private final String wording;

    RecoveryText(String wording) {
        this.wording = wording;
    }

    @Override
    public String wording() {
        return wording;
    }
}

package dev.atoll.coordinator.maintenance;

import dev.atoll.coordinator.messages.Text;

/** What a player who is turned away is shown. */
public enum MaintenanceText implements Text {
    SCREEN("§eThe network is closed for maintenance.\n§r{message}"),
    DEFAULT_MESSAGE("Please come back later.");

    private final String wording;

    MaintenanceText(String wording) {
        this.wording = wording;
    }

    @Override
    public String wording() {
        return wording;
    }
}

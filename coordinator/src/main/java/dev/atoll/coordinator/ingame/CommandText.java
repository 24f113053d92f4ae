package dev.atoll.coordinator.ingame;

import dev.atoll.coordinator.messages.Text;

/** What any command may have to say. */
public enum CommandText implements Text {
    NO_PERMISSION("§cYou do not have permission to do that."),
    PLAYERS_ONLY("§cOnly a player can do that."),
    USAGE("§cUsage: {usage}"),
    REFUSED("§c{reason}");

    private final String wording;

    CommandText(String wording) {
        this.wording = wording;
    }

    @Override
    public String wording() {
        return wording;
    }
}

package dev.atoll.coordinator.ingame;

import dev.atoll.coordinator.messages.Text;

/** What any command may have to say. */
public enum CommandText implements Text {
    NO_PERMISSION("§cYou do not have permission to do that."),
    PLAYERS_ONLY("§cOnly a player can do that."),
    USAGE("§cUsage: {usage}"),
    REFUSED("§c{reason}"),
    FAULT("§cSomething went wrong."),
    TOO_FAST("§cYou are doing that too fast. Wait a moment."),
    UNREACHABLE("§cThe network cannot be reached at the moment. Try again shortly."),
    UNANSWERED("§cThe network did not answer. Check whether that worked before you try again."),
    WRONG_SENDER("§cOnly a player or a console can do that.");

    private final String wording;

    CommandText(String wording) {
        this.wording = wording;
    }

    @Override
    public String wording() {
        return wording;
    }
}

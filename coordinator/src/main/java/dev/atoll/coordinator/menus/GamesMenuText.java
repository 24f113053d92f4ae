package dev.atoll.coordinator.menus;

import dev.atoll.coordinator.messages.Text;

/** The menu of games. */
public enum GamesMenuText implements Text {
    TITLE("Games"),
    CHOOSE("Choose a game to join its queue."),
    NONE("There are no games yet."),
    BUTTON("{game}: {playing} playing, {queued} waiting");

    private final String wording;

    GamesMenuText(String wording) {
        this.wording = wording;
    }

    @Override
    public String wording() {
        return wording;
    }
}

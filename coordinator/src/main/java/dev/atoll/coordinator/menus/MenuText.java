package dev.atoll.coordinator.menus;

import dev.atoll.coordinator.messages.Text;

/** What any menu may have to say. */
public enum MenuText implements Text {
    BACK("Back"),
    CANCEL("Cancel"),
    NEXT_PAGE("Next page"),
    PREVIOUS_PAGE("Previous page"),
    EXPIRED("§cThat menu is out of date. Open it again."),
    GONE("§cThat choice is no longer available.");

    private final String wording;

    MenuText(String wording) {
        this.wording = wording;
    }

    @Override
    public String wording() {
        return wording;
    }
}

package dev.atoll.coordinator.menus;

import dev.atoll.coordinator.messages.Text;

/** The staff panel. */
public enum PanelText implements Text {
    TITLE("Atoll"),
    SUMMARY("Shards: {shards}\nWorlds: {worlds}\nPlayers: {players}"),
    SHARD_BUTTON("{shard}: {state}, {players} online"),
    SHARD("State: {state}\nPlayers: {players} of {limit}\nWorlds: {worlds}\nTick: {tick} ms"),
    DRAIN("Drain"),
    UNDRAIN("Stop draining"),
    DRAINING("§7{shard} is draining."),
    UNDRAINED("§7{shard} is no longer draining."),
    WORLD_BUTTON("{world}: {players} online"),
    WORLD("Shard: {shard}\nPlayers: {players}\nLoaded chunks: {chunks}"),
    DELETE("Delete"),
    DELETE_TITLE("Delete {world}?"),
    DELETE_WARNING("{world} on {shard} will be deleted for good. Players in it: {players}."),
    DELETED("§7{world} was deleted.");

    private final String wording;

    PanelText(String wording) {
        this.wording = wording;
    }

    @Override
    public String wording() {
        return wording;
    }
}

package dev.atoll.coordinator.ticking;

import dev.atoll.coordinator.messages.Text;

/** What {@code /ticking} says. */
public enum TickingText implements Text {
    ADDED("§a{area} now keeps {chunks} of {world} on {shard} ticking."),
    REMOVED("§aRemoved {area} from {world} on {shard}."),
    NONE("§7{world} on {shard} has no ticking areas."),
    HEADING("§e{world} on {shard} (the shard uses {used} of its {budget} ticking chunks):"),
    ENTRY("§f{area}§7: {corners}, {chunks}");

    private final String wording;

    TickingText(String wording) {
        this.wording = wording;
    }

    @Override
    public String wording() {
        return wording;
    }
}

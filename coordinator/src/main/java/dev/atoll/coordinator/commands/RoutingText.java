package dev.atoll.coordinator.commands;

import dev.atoll.coordinator.messages.Text;

/** How a routed command went, as its sender reads it. */
public enum RoutingText implements Text {
    OUTPUT("§7[{shard}]§r {line}"),
    FAILURE("§7[{shard}]§c {line}"),
    DONE("§7Done on {shards}."),
    NOT_DONE("§7[{shard}]§c The command failed."),
    PARTIAL("§eIt succeeded on {succeeded} of {shards}."),
    MORE("§7...and {lines} more.");

    private final String wording;

    RoutingText(String wording) {
        this.wording = wording;
    }

    @Override
    public String wording() {
        return wording;
    }
}

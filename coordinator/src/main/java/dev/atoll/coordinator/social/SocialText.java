package dev.atoll.coordinator.social;

import dev.atoll.coordinator.messages.Text;

/** What the everyday commands say. */
public enum SocialText implements Text {
    CONSOLE("Console"),
    NOT_ONLINE("§c{player} is not online."),
    HUB("§7You are in the lobby."),
    FOUND("§7{player} is in §f{world}§7 on §f{shard}§7."),
    FOUND_PLAYING("§7{player} is playing §f{game}§7 in §f{world}§7 on §f{shard}§7."),
    LIST_SHARD("§a{shard} §7({count}): §f{players}"),
    LIST_MORE("{players} and {count} more"),
    LIST_TOTAL("§7Players online: §f{count}"),
    MESSAGE_SENT("§7[me -> {player}] §f{message}"),
    MESSAGE_RECEIVED("§7[{player} -> me] §f{message}"),
    MESSAGE_TOO_LONG("§cA message is at most {limit} characters long."),
    NOBODY_TO_REPLY_TO("§cYou have nobody to reply to."),
    ALERT("§8[§4Alert§8] §r{message}"),
    SENT("§7Sent {count} of {total} to {world} on {shard}."),
    NOT_SENT("§c{player} was not sent: {reason}"),
    YOU_WERE_SENT("§7{player} sent you to {world} on {shard}."),
    KICKED("§7{player} was removed from the network."),
    KICK_SCREEN("You were removed from the network: {reason}"),
    KICK_DEFAULT_REASON("no reason was given");

    private final String wording;

    SocialText(String wording) {
        this.wording = wording;
    }

    @Override
    public String wording() {
        return wording;
    }
}

package dev.atoll.coordinator.queues;

import dev.atoll.coordinator.messages.Text;

/** What is said about queues. */
public enum QueueText implements Text {
    JOINED("§aYou are in the queue for {game}. Type §f/leave§a to leave it."),
    PARTY_JOINED("§a{player} put your party in the queue for {game}."),
    ALREADY_QUEUED("§eYou are already in the queue for {game}."),
    NO_SUCH_GAME("§cThere is no game named {name}. §7Games: {games}"),
    GAMES("§eType §f/play <game>§e. Games: §f{games}"),
    NO_GAMES("§cThere are no games yet."),
    LEADER_ONLY("§cOnly your party's leader, {leader}, can join a queue."),
    PARTY_TOO_LARGE("§cYour party of {size} is too large for {game}, which takes at most {max} players."),
    MEMBER_PLAYING("§c{player} is still in a match."),
    MEMBER_APART("§c{player} has other add-ons loaded than the rest of your party, and must reconnect first."),
    WAITING("§e{game}§7: place §f{position}§7 in the queue, §f{waiting}/{min}§7 players"),
    COUNTDOWN("§e{game}§7 starts in §f{seconds}§7: place §f{position}§7 in the queue, §f{players}/{max}§7 players"),
    PREPARING("§e{game}§7: preparing the arena"),
    COUNTDOWN_STARTED("§a{game} starts in {seconds} s."),
    COUNTDOWN_CANCELLED("§e{game} needs more players again."),
    NO_ROOM("§eNo server can start {game} right now. You keep your place in the queue."),
    LEFT("§7You left the queue for {game}."),
    PARTY_LEFT("§7Your party left the queue for {game}, because {player} did."),
    REQUEUED("§eYou are back at the front of the queue for {game}."),
    GAME_DELETED("§c{game} has been removed, and you are no longer in its queue.");

    private final String wording;

    QueueText(String wording) {
        this.wording = wording;
    }

    @Override
    public String wording() {
        return wording;
    }
}

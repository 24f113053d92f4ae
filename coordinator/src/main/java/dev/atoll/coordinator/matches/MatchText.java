package dev.atoll.coordinator.matches;

import dev.atoll.coordinator.messages.Text;

/** What is said about matches. */
public enum MatchText implements Text {
    JOINING("§aJoining {game}..."),
    WAITING_FOR_ARRIVALS("§eWaiting for players: {arrived} of {seats} are here"),
    STARTED("§a{game} has started."),
    NOT_MOVED("§cYou could not be moved to the {game} match: {reason}"),
    PARTY_NOT_MOVED("§c{player} could not be moved to the {game} match, so your party has left it."),
    YOU_LEFT("§7You left the {game} match."),
    PLAYER_LEFT("§7{player} left the match."),
    ENDED("§eThe {game} match is over."),
    EXPIRED("§eThe {game} match is over: time is up."),
    CALLED_OFF("§cThe {game} match is off: not enough players arrived."),
    LOST("§cYour {game} match was lost with the server that it was on."),
    FAILED("§cThe {game} match had to end: something went wrong."),
    SPECTATING("§aYou are watching {player} play {game}. Type §f/leave§a to stop."),
    STOPPED_SPECTATING("§7You stopped watching {game}."),
    NOT_PLAYING("§c{player} is not playing in a match."),
    LEAVE_FIRST("§cYou are in a match. Type §f/leave§c first."),
    NOTHING_TO_LEAVE("§cYou are not in a queue or a match.");

    private final String wording;

    MatchText(String wording) {
        this.wording = wording;
    }

    @Override
    public String wording() {
        return wording;
    }
}

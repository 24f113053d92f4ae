package dev.atoll.coordinator.parties;

import dev.atoll.coordinator.messages.Text;

/** What is said about parties. */
public enum PartyText implements Text {
    INVITE_SENT("§aYou invited {player} to your party. They have {seconds} s to accept."),
    INVITED("§e{player} invited you to a party. Type §f/party accept§e within {seconds} s."),
    ALREADY_INVITED("§cYou have already invited {player}."),
    TOO_MANY_INVITES("§cYou have too many invitations waiting for an answer."),
    INVITE_EXPIRED("§7The party invitation from {player} has expired."),
    INVITE_UNANSWERED("§7{player} did not answer your party invitation."),
    INVITE_DECLINED("§7{player} declined your party invitation."),
    DECLINED("§7You declined the party invitation from {player}."),
    NO_INVITE("§cYou have no such party invitation. It may have expired."),
    NOT_ONLINE("§c{player} is not online."),
    NOT_YOURSELF("§cThat is you."),
    OTHER_IN_PARTY("§c{player} is already in a party."),
    ALREADY_IN_PARTY("§cYou are already in a party. Type §f/party leave§c first."),
    NOT_IN_PARTY("§cYou are not in a party."),
    NOT_A_MEMBER("§c{player} is not in your party."),
    LEADER_ONLY("§cOnly the party's leader, {leader}, can do that."),
    FULL("§cA party holds at most {max} players."),
    JOINED("§a{player} joined the party."),
    LEFT("§e{player} left the party."),
    KICKED("§e{player} was removed from the party."),
    NEW_LEADER("§e{player} now leads the party."),
    DISSOLVED("§7The party is over: nobody else is left."),
    MEMBERS("§eParty of {count}, led by {leader}: §f{members}");

    private final String wording;

    PartyText(String wording) {
        this.wording = wording;
    }

    @Override
    public String wording() {
        return wording;
    }
}

package dev.atoll.coordinator.parties;

import dev.atoll.common.Names;
import dev.atoll.common.loop.Futures;
import dev.atoll.common.loop.Loop;
import dev.atoll.coordinator.ingame.Invocation;
import dev.atoll.coordinator.ingame.PlayerCommands;
import dev.atoll.coordinator.messages.Messenger;
import dev.atoll.coordinator.parties.Invitations.Invitation;
import dev.atoll.coordinator.players.Players;
import dev.atoll.coordinator.players.Presence;
import java.time.Duration;
import java.util.List;

/** {@code /party}. */
public final class PartyCommand {
    private final Players players;
    private final Messenger messenger;
    private final Parties parties;
    private final Invitations invitations;
    private final int maxSize;

    public PartyCommand(
            Loop loop, Players players, Messenger messenger, Parties parties, Duration inviteTimeout, int maxSize) {
        this.players = players;
        this.messenger = messenger;
        this.parties = parties;
        this.invitations = new Invitations(loop, messenger, inviteTimeout);
        this.maxSize = maxSize;
    }

    public void register(PlayerCommands commands, Presence presence) {
        presence.onQuit(invitations::withdrawAll);
        commands.register(
                "party",
                "Play together with friends",
                PlayerCommands.Default.EVERYONE,
                List.of("invite <player>", "accept [player]", "decline [player]", "kick <player>", "leave", "list"),
                call -> {
                    run(call, call.player());
                    return Futures.done();
                });
    }

    private void run(Invocation call, String player) {
        switch (Names.key(call.word())) {
            case "invite" -> invite(call, player, call.lastName());
            case "accept" -> accept(call, player, invitation(call, player));
            case "decline" -> decline(call, invitation(call, player));
            case "kick" -> kick(call, player, call.lastName());
            case "leave" -> {
                members(call, player);
                parties.remove(player, PartyText.LEFT);
            }
            case "list" -> {
                List<String> members = members(call, player);
                call.reply(
                        PartyText.MEMBERS,
                        "count",
                        members.size(),
                        "leader",
                        members.get(0),
                        "members",
                        String.join(", ", members));
            }
            default -> throw call.misused();
        }
    }

    private void invite(Invocation call, String player, String named) {
        requireLeader(call, player, named);
        String guest = players.find(named)
                .orElseThrow(() -> call.refusal(PartyText.NOT_ONLINE, "player", named))
                .getState()
                .getName();
        if (parties.of(guest).isPresent()) {
            throw call.refusal(PartyText.OTHER_IN_PARTY, "player", guest);
        }
        requireRoom(call, player);
        if (invitations.find(guest, player).isPresent()) {
            throw call.refusal(PartyText.ALREADY_INVITED, "player", guest);
        }
        if (invitations.sentBy(player).size() >= maxSize) {
            throw call.refusal(PartyText.TOO_MANY_INVITES);
        }
        invitations.send(player, guest);
    }

    private void accept(Invocation call, String player, Invitation invitation) {
        if (parties.of(player).isPresent()) {
            throw call.refusal(PartyText.ALREADY_IN_PARTY);
        }
        requireRoom(call, invitation.from());
        // With them go the player's own invitations, which only a leader may have out.
        invitations.withdrawAll(player);
        parties.add(invitation.from(), player);
    }

    private void decline(Invocation call, Invitation invitation) {
        invitations.withdraw(invitation);
        call.reply(PartyText.DECLINED, "player", invitation.from());
        messenger.tell(invitation.from(), PartyText.INVITE_DECLINED, "player", invitation.to());
    }

    private void kick(Invocation call, String player, String named) {
        requireLeader(call, player, named);
        String member = members(call, player).stream()
                .filter(named::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> call.refusal(PartyText.NOT_A_MEMBER, "player", named));
        parties.remove(member, PartyText.KICKED);
    }

    private Invitation invitation(Invocation call, String player) {
        return invitations
                .find(player, call.rest().replace("\"", ""))
                .orElseThrow(() -> call.refusal(PartyText.NO_INVITE));
    }

    private List<String> members(Invocation call, String player) {
        return parties.of(player)
                .orElseThrow(() -> call.refusal(PartyText.NOT_IN_PARTY))
                .getMembersList();
    }

    private void requireLeader(Invocation call, String player, String other) {
        if (!parties.leaderOf(player).equalsIgnoreCase(player)) {
            throw call.refusal(PartyText.LEADER_ONLY, "leader", parties.leaderOf(player));
        }
        if (other.equalsIgnoreCase(player)) {
            throw call.refusal(PartyText.NOT_YOURSELF);
        }
    }

    private void requireRoom(Invocation call, String leader) {
        if (parties.groupOf(leader).size() >= maxSize) {
            throw call.refusal(PartyText.FULL, "max", maxSize);
        }
    }
}

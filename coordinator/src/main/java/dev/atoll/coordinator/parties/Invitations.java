package dev.atoll.coordinator.parties;

import dev.atoll.common.loop.Loop;
import dev.atoll.coordinator.messages.Messenger;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The invitations to parties that wait for an answer. */
final class Invitations {
    record Invitation(String from, String to) {}

    private final Loop loop;
    private final Messenger messenger;
    private final Duration timeout;
    private final Map<Invitation, Loop.Timer> expiries = new LinkedHashMap<>();

    Invitations(Loop loop, Messenger messenger, Duration timeout) {
        this.loop = loop;
        this.messenger = messenger;
        this.timeout = timeout;
    }

    void send(String from, String to) {
        Invitation invitation = new Invitation(from, to);
        expiries.put(invitation, loop.after(timeout, () -> {
            expiries.remove(invitation);
            messenger.tell(to, PartyText.INVITE_EXPIRED, "player", from);
            messenger.tell(from, PartyText.INVITE_UNANSWERED, "player", to);
        }));
        messenger.tell(from, PartyText.INVITE_SENT, "player", to, "seconds", timeout.toSeconds());
        messenger.tell(to, PartyText.INVITED, "player", from, "seconds", timeout.toSeconds());
    }

    List<Invitation> sentBy(String player) {
        return expiries.keySet().stream()
                .filter(invitation -> invitation.from().equalsIgnoreCase(player))
                .toList();
    }

    /** The player's invitation from someone, or with {@code from} empty their latest. */
    Optional<Invitation> find(String to, String from) {
        return expiries.keySet().stream()
                .filter(invitation -> invitation.to().equalsIgnoreCase(to))
                .filter(invitation -> from.isEmpty() || invitation.from().equalsIgnoreCase(from))
                .reduce((earlier, later) -> later);
    }

    void withdraw(Invitation invitation) {
        Optional.ofNullable(expiries.remove(invitation)).ifPresent(Loop.Timer::cancel);
    }

    /** Those that the player has sent, and those that they have received. */
    void withdrawAll(String player) {
        List.copyOf(expiries.keySet()).stream()
                .filter(invitation -> invitation.from().equalsIgnoreCase(player)
                        || invitation.to().equalsIgnoreCase(player))
                .forEach(this::withdraw);
    }
}

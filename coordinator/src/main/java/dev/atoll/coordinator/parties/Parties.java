package dev.atoll.coordinator.parties;

import dev.atoll.common.Names;
import dev.atoll.coordinator.messages.Messenger;
import dev.atoll.coordinator.players.Presence;
import dev.atoll.coordinator.store.Store;
import dev.atoll.coordinator.store.WriteBehind;
import dev.atoll.v1.Party;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** Who is in which party. A party has two members or more, and is led by the one who has been in it longest. */
public final class Parties {
    /** Told of a change once {@link Parties} shows it. */
    public interface Listener {
        void joined(String player, String leader);

        void left(String player);
    }

    private final Messenger messenger;
    private final WriteBehind<Party> records;
    private final Map<String, Party> byMember = new HashMap<>();
    private final List<Listener> listeners = new ArrayList<>();

    public Parties(Store store, Presence presence, Messenger messenger) {
        this.messenger = messenger;
        this.records = new WriteBehind<>(store, "parties", Party.parser());
        for (Party party : records.stored()) {
            index(party);
            party.getMembersList().forEach(presence::expect);
        }
        presence.onQuit(player -> remove(player, PartyText.LEFT));
    }

    public void addListener(Listener listener) {
        listeners.add(listener);
    }

    public Optional<Party> of(String player) {
        return Optional.ofNullable(byMember.get(Names.key(player)));
    }

    /** The player's party, leader first, or the player alone. */
    public List<String> groupOf(String player) {
        return of(player).<List<String>>map(Party::getMembersList).orElse(List.of(player));
    }

    public String leaderOf(String player) {
        return groupOf(player).get(0);
    }

    void add(String leader, String player) {
        Party party = of(leader)
                .map(Party::toBuilder)
                .orElseGet(() ->
                        Party.newBuilder().setId(UUID.randomUUID().toString()).addMembers(leader))
                .addMembers(player)
                .build();
        save(party);
        messenger.tell(party.getMembersList(), PartyText.JOINED, "player", player);
        listeners.forEach(listener -> listener.joined(player, leader));
    }

    /** {@code news} is what the party reads. */
    void remove(String player, PartyText news) {
        Party party = byMember.remove(Names.key(player));
        if (party == null) {
            return;
        }
        List<String> rest = party.getMembersList().stream()
                .filter(member -> !member.equalsIgnoreCase(player))
                .toList();
        messenger.tell(party.getMembersList(), news, "player", player);
        if (rest.size() == 1) {
            byMember.remove(Names.key(rest.get(0)));
            records.delete(party.getId());
            messenger.tell(rest, PartyText.DISSOLVED);
        } else {
            save(party.toBuilder().clearMembers().addAllMembers(rest).build());
            if (party.getMembers(0).equalsIgnoreCase(player)) {
                messenger.tell(rest, PartyText.NEW_LEADER, "player", rest.get(0));
            }
        }
        listeners.forEach(listener -> listener.left(player));
    }

    private void save(Party party) {
        index(party);
        records.put(party.getId(), party);
    }

    private void index(Party party) {
        party.getMembersList().forEach(member -> byMember.put(Names.key(member), party));
    }
}

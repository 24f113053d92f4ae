package dev.atoll.coordinator.messages;

import dev.atoll.common.Names;
import dev.atoll.coordinator.players.Players;
import dev.atoll.coordinator.players.Transfers;
import dev.atoll.coordinator.shards.Shards;
import dev.atoll.v1.ShowText;
import dev.atoll.v1.TextPlace;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gets text to players, wherever they are. One who is in transit reads it on arrival; one who is offline, never. */
public final class Messenger {
    private static final int MAX_HELD = 100;

    private final Messages messages;
    private final Shards shards;
    private final Players players;
    private final Transfers transfers;

    /** What players in transit are yet to read, in order. */
    private final Map<String, List<String>> held = new HashMap<>();

    public Messenger(Messages messages, Shards shards, Players players, Transfers transfers) {
        this.messages = messages;
        this.shards = shards;
        this.players = players;
        this.transfers = transfers;
    }

    /** See {@link Messages#format} for {@code values}. */
    public String format(Text text, Object... values) {
        return messages.format(text, values);
    }

    public void tell(String player, Text text, Object... values) {
        show(List.of(player), TextPlace.TEXT_PLACE_UNSPECIFIED, format(text, values));
    }

    public void tell(Collection<String> names, Text text, Object... values) {
        show(names, TextPlace.TEXT_PLACE_UNSPECIFIED, format(text, values));
    }

    /** Empty text, which is how an operator silences a message, is not sent. */
    public void show(Collection<String> names, TextPlace place, String text) {
        if (text.isEmpty()) {
            return;
        }
        Map<String, ShowText.Builder> byShard = new HashMap<>();
        for (String name : names) {
            if (transfers.inTransit(name)) {
                // Only the chat keeps: a countdown or a queue position would be stale by then.
                if (place == TextPlace.TEXT_PLACE_UNSPECIFIED) {
                    hold(name, text);
                }
            } else {
                players.find(name)
                        .ifPresent(player -> byShard.computeIfAbsent(player.getShard(), s -> ShowText.newBuilder())
                                .addPlayers(name));
            }
        }
        byShard.forEach((shard, notice) -> shards.find(shard)
                .ifPresent(live ->
                        live.peer().notice(notice.setPlace(place).setText(text).build())));
    }

    private void hold(String name, String text) {
        List<String> waiting = held.get(Names.key(name));
        if (waiting == null) {
            List<String> texts = new ArrayList<>(List.of(text));
            held.put(Names.key(name), texts);
            transfers.settled(name).thenRun(() -> {
                held.remove(Names.key(name));
                texts.forEach(each -> show(List.of(name), TextPlace.TEXT_PLACE_UNSPECIFIED, each));
            });
        } else if (waiting.size() < MAX_HELD) {
            waiting.add(text);
        }
    }
}

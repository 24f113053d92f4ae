package dev.atoll.coordinator.plugins;

import dev.atoll.v1.Match;
import dev.atoll.v1.MatchBrief;
import dev.atoll.v1.Player;
import dev.atoll.v1.PlayerBrief;
import dev.atoll.v1.Seat;

/** As much of a player or a match as plugins are shown. */
final class Briefs {
    private Briefs() {}

    static PlayerBrief of(Player player) {
        return PlayerBrief.newBuilder()
                .setName(player.getState().getName())
                .setShard(player.getShard())
                .setWorld(player.getState().getWorld())
                .setGame(player.getGame())
                .build();
    }

    static MatchBrief of(Match match) {
        return MatchBrief.newBuilder()
                .setName(match.getName())
                .setShard(match.getShard())
                .setPlacementId(match.getPlacementId())
                .setGame(match.getGame().getName())
                .setState(match.getState())
                .addAllPlayers(
                        match.getSeatsList().stream().map(Seat::getPlayer).toList())
                .setEndReason(match.getEndReason())
                .build();
    }
}

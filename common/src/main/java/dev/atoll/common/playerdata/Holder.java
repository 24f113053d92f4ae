package dev.atoll.common.playerdata;

import dev.atoll.v1.PlayerDataGrant;
import dev.atoll.v1.PlayerDataOffer;
import dev.atoll.v1.SavePlayerData;
import java.util.List;

/** A player on this shard, as {@link Custody} sees them. */
public interface Holder {
    /** What is to be added to the record when it is granted. */
    List<PlayerDataOffer> offers();

    void receive(PlayerDataGrant grant);

    /** Sets the belongings and marks that the player has now. Only after {@link #receive}. */
    void describe(SavePlayerData.Builder save);

    /** As {@link #describe}, and the player can then use none of it until the next {@link #receive}. */
    void handOver(SavePlayerData.Builder save);

    /** The record has gone to another shard, and the hold has ended. The player must be disconnected. */
    void displaced();
}

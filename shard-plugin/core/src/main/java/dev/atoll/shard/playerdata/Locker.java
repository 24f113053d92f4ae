package dev.atoll.shard.playerdata;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.protobuf.InvalidProtocolBufferException;
import dev.atoll.common.Refusal;
import dev.atoll.common.playerdata.Merging;
import dev.atoll.v1.Belongings;
import dev.atoll.v1.LocalPlayerData;
import dev.atoll.v1.Marks;
import dev.atoll.v1.PlayerDataOffer;
import dev.atoll.v1.StoredItem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;

/** What this shard alone keeps of a player. It lives in the engine's file for them, and is saved when that is. */
final class Locker {
    private static final int FORMAT = 1;
    private static final int OFFER_BYTES = 1 << 20;
    private static final int CLAIM_BYTES = 3 << 20;
    private static final int CLAIM_OFFERS = 64;

    private final String shard;
    private final Consumer<byte[]> store;
    private final LocalPlayerData.Builder data;

    /** A player with no locker yet offers the tags and scores that they have here. Nothing is stored on a refusal. */
    Locker(String shard, Optional<byte[]> stored, Marks marks, Consumer<byte[]> store) {
        this.shard = shard;
        this.store = store;
        data = stored.map(Locker::parse)
                .orElseGet(() -> LocalPlayerData.newBuilder()
                        .setFormat(FORMAT)
                        .addOffers(PlayerDataOffer.newBuilder()
                                .setId("marks@" + shard)
                                .setMarks(marks)));
        flush();
    }

    /** Whether the inventory in the same file is not the player's own. */
    boolean stale() {
        return data.getStale();
    }

    Belongings putAway() {
        return data.getPutAway();
    }

    void keep(boolean stale, Belongings putAway) {
        data.setStale(stale).setPutAway(putAway);
        flush();
    }

    /**
     * Gives up the player's own inventory to a group. If the shard crashes before the file is saved, it reads the same
     * inventory again and must then make the same ids.
     */
    void adopt(String group, Belongings own) {
        if (!Merging.worthless(own)) {
            StringBuilder summary = new StringBuilder(shard + " " + data.getAdoptions());
            own.getItemsList()
                    .forEach(item -> summary.append(
                            List.of(item.getPlaceValue(), item.getSlot(), item.getIdentifier(), item.getCount())));
            offer(UUID.nameUUIDFromBytes(summary.toString().getBytes(UTF_8)), group, own);
            data.setAdoptions(data.getAdoptions() + 1);
        }
        keep(true, Belongings.getDefaultInstance());
    }

    /** For a player who leaves before the record has come. */
    void keepGains(String group, Belongings gained, Marks before, Marks after) {
        if (!Merging.worthless(gained)) {
            offer(UUID.randomUUID(), group, gained);
        }
        if (!before.equals(after)) {
            data.addOffers(PlayerDataOffer.newBuilder()
                    .setId(UUID.randomUUID().toString())
                    .setMarksBefore(before)
                    .setMarks(after));
        }
        flush();
    }

    /** As many as one claim can carry. */
    List<PlayerDataOffer> offers() {
        List<PlayerDataOffer> offers = new ArrayList<>();
        int bytes = 0;
        for (PlayerDataOffer offer : data.getOffersList()) {
            if (offers.size() < CLAIM_OFFERS && bytes + offer.getSerializedSize() <= CLAIM_BYTES) {
                offers.add(offer);
                bytes += offer.getSerializedSize();
            }
        }
        return offers;
    }

    /** Forgets these offers, and returns how many remain. */
    int accepted(List<String> ids) {
        List<PlayerDataOffer> rest = data.getOffersList().stream()
                .filter(offer -> !ids.contains(offer.getId()))
                .toList();
        data.clearOffers().addAllOffers(rest);
        flush();
        return rest.size();
    }

    /** In parts, so that a few huge items cannot hold up the others. */
    private void offer(UUID id, String group, Belongings belongings) {
        List<Belongings.Builder> parts =
                new ArrayList<>(List.of(belongings.toBuilder().clearItems()));
        int bytes = 0;
        for (StoredItem item : belongings.getItemsList()) {
            if (bytes + item.getSerializedSize() <= OFFER_BYTES) {
                bytes += item.getSerializedSize();
                parts.get(0).addItems(item);
            } else {
                parts.add(Belongings.newBuilder().addItems(item));
            }
        }
        for (int i = 0; i < parts.size(); i++) {
            data.addOffers(PlayerDataOffer.newBuilder()
                    .setId(id + "/" + i)
                    .setGroup(group)
                    .setBelongings(parts.get(i)));
        }
    }

    private void flush() {
        store.accept(data.build().toByteArray());
    }

    private static LocalPlayerData.Builder parse(byte[] bytes) {
        LocalPlayerData data;
        try {
            data = LocalPlayerData.parseFrom(bytes);
        } catch (InvalidProtocolBufferException e) {
            throw Refusal.failed("Atoll's part of their file is damaged: " + e.getMessage());
        }
        if (data.getFormat() != FORMAT) {
            throw Refusal.refused("Atoll's part of their file has format " + data.getFormat()
                    + ", but this release reads format " + FORMAT);
        }
        return data.toBuilder();
    }
}

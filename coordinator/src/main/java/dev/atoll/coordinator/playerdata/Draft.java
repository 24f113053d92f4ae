package dev.atoll.coordinator.playerdata;

import dev.atoll.common.Refusal;
import dev.atoll.common.playerdata.Merging;
import dev.atoll.v1.Belongings;
import dev.atoll.v1.ClaimPlayerData;
import dev.atoll.v1.Marks;
import dev.atoll.v1.PlayerDataGrant;
import dev.atoll.v1.PlayerDataOffer;
import dev.atoll.v1.PlayerRecord;
import dev.atoll.v1.PlayerRecord.PassedOver;
import dev.atoll.v1.PlayerVersion;
import dev.atoll.v1.SavePlayerData;
import dev.atoll.v1.VersionReason;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A record that is being changed, and the versions that the change adds to its history. They are stored together. */
final class Draft {
    /** Offers stop here. A shard adds at most a full inventory to it. */
    private static final int MAX_ADOPTED_BYTES = 3 << 20;

    private static final int MAX_SAVE_BYTES = 8 << 20;
    private static final Duration VERSION_INTERVAL = Duration.ofMinutes(5);
    private static final int REMEMBERED_IDS = 512;
    private static final int REMEMBERED_OWNERS = 16;

    private final PlayerRecord.Builder record;
    private final long nowMillis;
    private final List<PlayerVersion> versions = new ArrayList<>();

    Draft(PlayerRecord stored, long nowMillis) {
        this.record = stored.toBuilder();
        this.nowMillis = nowMillis;
    }

    PlayerRecord record() {
        return record.build();
    }

    List<PlayerVersion> versions() {
        return versions;
    }

    /** Makes the claim's session the owner. For the session that already is, it only answers again. */
    PlayerDataGrant grant(String shard, ClaimPlayerData claim) {
        if (!record.getOwned() || !record.getSession().equals(claim.getSession())) {
            record.setToken(record.getToken() + 1).setSequence(0);
        }
        record.setPlayer(claim.getPlayer())
                .setSession(claim.getSession())
                .setShard(shard)
                .setOwned(true);
        PlayerDataGrant.Builder grant = PlayerDataGrant.newBuilder().setToken(record.getToken());
        for (PlayerDataOffer offer : claim.getOffersList()) {
            if (hasApplied(offer.getId()) || adopt(shard, offer)) {
                grant.addAcceptedOffers(offer.getId());
            }
        }
        return grant.setBelongings(belongingsIn(claim.getGroup()))
                .setMarks(record.getMarks())
                .build();
    }

    /** False if the save's session is no longer the last to have been granted the record. */
    boolean save(String shard, SavePlayerData save, boolean inPlayElsewhere) {
        if (save.getSerializedSize() > MAX_SAVE_BYTES) {
            throw Refusal.badInput("the data of " + save.getPlayer() + " is over " + (MAX_SAVE_BYTES >> 20) + " MiB");
        }
        if (save.getToken() > record.getToken() && !inPlayElsewhere) {
            // Redis has lost the grant, as in a failover to a replica that was behind. Nothing newer is known.
            record.setPlayer(save.getPlayer())
                    .setToken(save.getToken())
                    .setSession(save.getSession())
                    .setShard(shard)
                    .setOwned(true)
                    .setSequence(0);
        }
        if (save.getToken() != record.getToken() || !save.getSession().equals(record.getSession())) {
            keepLate(shard, save);
            return false;
        }
        if (save.getSequence() > record.getSequence()) {
            apply(shard, save);
        }
        if (save.getRelease()) {
            release(save.getToken());
        }
        return true;
    }

    void release(long token) {
        if (token == record.getToken() && record.getOwned()) {
            record.setOwned(false);
            if (record.getChanged()) {
                keepCurrent(VersionReason.VERSION_REASON_LEFT);
            }
        }
    }

    /** Takes the record from an owner that has not released it. */
    void passOver() {
        if (record.getChanged()) {
            keepCurrent(VersionReason.VERSION_REASON_TAKEOVER);
        }
        record.addPassedOver(PassedOver.newBuilder().setToken(record.getToken()).setSequence(record.getSequence()));
        if (record.getPassedOverCount() > REMEMBERED_OWNERS) {
            record.removePassedOver(0);
        }
        fence();
    }

    /** Returns the number of the version that holds what was replaced. */
    long restore(String requestId, PlayerVersion version) {
        keepCurrent(VersionReason.VERSION_REASON_REPLACED);
        record.putAllBelongings(version.getBelongingsMap())
                .setSavedUnixMillis(nowMillis)
                .setChanged(true);
        if (version.hasMarks()) {
            record.setMarks(version.getMarks());
        }
        markApplied(requestId);
        fence();
        return record.getLastVersion();
    }

    boolean hasApplied(String id) {
        return record.getAppliedList().contains(id);
    }

    private void fence() {
        record.setToken(record.getToken() + 1).clearSession().setOwned(false).setSequence(0);
    }

    private void apply(String shard, SavePlayerData save) {
        String group = save.getGroup();
        if (save.hasBeforeDeath()) {
            keep(VersionReason.VERSION_REASON_DEATH, shard, contents(group, save.getBeforeDeath()));
        }
        if (!save.getMarks().equals(record.getMarks())
                || (!group.isEmpty() && !lasting(save.getBelongings()).equals(lasting(belongingsIn(group))))) {
            record.setChanged(true);
        }
        if (!group.isEmpty()) {
            record.putBelongings(group, save.getBelongings());
        }
        record.setMarks(save.getMarks()).setSequence(save.getSequence()).setSavedUnixMillis(nowMillis);
        if (record.getChanged()
                && !save.getRelease()
                && nowMillis - record.getLastVersionUnixMillis() >= VERSION_INTERVAL.toMillis()) {
            keepCurrent(VersionReason.VERSION_REASON_INTERVAL);
        }
    }

    /** A save under an old token is a repeat of one that counted, unless its session was passed over. */
    private void keepLate(String shard, SavePlayerData save) {
        boolean unheard = save.getToken() > record.getToken();
        for (PassedOver.Builder owner : record.getPassedOverBuilderList()) {
            if (owner.getToken() == save.getToken() && owner.getSequence() < save.getSequence()) {
                owner.setSequence(save.getSequence());
                unheard = true;
            }
        }
        if (unheard) {
            keep(
                    VersionReason.VERSION_REASON_LATE,
                    shard,
                    contents(save.getGroup(), save.getBelongings()).setMarks(save.getMarks()));
        }
    }

    private boolean adopt(String shard, PlayerDataOffer offer) {
        Belongings belongings = Merging.add(belongingsIn(offer.getGroup()), offer.getBelongings());
        Marks marks = offer.hasMarksBefore()
                ? Merging.replay(record.getMarks(), offer.getMarksBefore(), offer.getMarks())
                : Merging.unite(record.getMarks(), offer.getMarks());
        if (belongings.getSerializedSize() + marks.getSerializedSize() > MAX_ADOPTED_BYTES) {
            return false;
        }
        markApplied(offer.getId());
        if (offer.getGroup().isEmpty()
                && marks.equals(record.getMarks())
                && offer.getMarks().getScoresCount() == 0) {
            return true;
        }
        if (!offer.getGroup().isEmpty()) {
            record.putBelongings(offer.getGroup(), belongings);
        }
        record.setMarks(marks).setSavedUnixMillis(nowMillis).setChanged(true);
        PlayerVersion.Builder offered = contents(offer.getGroup(), offer.getBelongings());
        keep(
                VersionReason.VERSION_REASON_ADOPTED,
                shard,
                offer.hasMarks() ? offered.setMarks(offer.getMarks()) : offered);
        return true;
    }

    private void markApplied(String id) {
        List<String> ids = new ArrayList<>(record.getAppliedList());
        ids.add(id);
        record.clearApplied().addAllApplied(ids.subList(Math.max(0, ids.size() - REMEMBERED_IDS), ids.size()));
    }

    private void keepCurrent(VersionReason reason) {
        keep(
                reason,
                record.getShard(),
                PlayerVersion.newBuilder().setMarks(record.getMarks()).putAllBelongings(record.getBelongingsMap()));
        record.setChanged(false).setLastVersionUnixMillis(nowMillis);
    }

    private void keep(VersionReason reason, String shard, PlayerVersion.Builder version) {
        record.setLastVersion(record.getLastVersion() + 1);
        versions.add(version.setFormat(Records.FORMAT)
                .setNumber(record.getLastVersion())
                .setUnixMillis(nowMillis)
                .setShard(shard)
                .setReason(reason)
                .build());
    }

    private Belongings belongingsIn(String group) {
        return record.getBelongingsOrDefault(group, Belongings.getDefaultInstance());
    }

    private static PlayerVersion.Builder contents(String group, Belongings belongings) {
        return PlayerVersion.newBuilder().putAllBelongings(group.isEmpty() ? Map.of() : Map.of(group, belongings));
    }

    /** Without what changes by itself, which would fill the history with versions that are all alike. */
    private static Belongings lasting(Belongings belongings) {
        return belongings.toBuilder().clearVitals().clearEffects().build();
    }
}

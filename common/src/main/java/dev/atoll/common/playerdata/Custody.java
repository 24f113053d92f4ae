package dev.atoll.common.playerdata;

import dev.atoll.common.Log;
import dev.atoll.common.Refusal;
import dev.atoll.common.link.Link;
import dev.atoll.common.link.Peer;
import dev.atoll.common.loop.Loop;
import dev.atoll.v1.ClaimPlayerData;
import dev.atoll.v1.DisownPlayerData;
import dev.atoll.v1.PlayerDataGrant;
import dev.atoll.v1.SavePlayerData;
import dev.atoll.v1.YieldPlayerData;
import dev.atoll.v1.YieldReason;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.Executor;

/** The records that a shard owns or waits for. The protocol is in {@code player_data.proto}. Confined to its loop. */
public final class Custody {
    private static final Duration REVIEW = Duration.ofMillis(50);
    private static final Duration CALL_LIMIT = Duration.ofSeconds(15);
    /** A claim is repeated at once this often, which covers an ordinary transfer, and after that at leisure. */
    private static final int EAGER_ATTEMPTS = 20;

    private static final Duration RETRY = Duration.ofMillis(500);
    /** Leaves the link room for everything else when a full shard asks at once. */
    private static final int MAX_CLAIMS = 64;

    private final Peer coordinator;
    private final Loop loop;
    private final Log log;
    private final String group;
    private final Saves saves;
    private final Complaints complaints;
    private final Map<String, Hold> holds = new LinkedHashMap<>();

    /** All that lack their record are among these, so that a review need not look at everyone. */
    private final Set<Hold> ungranted = new LinkedHashSet<>();

    private boolean linked;
    private int claims;

    /**
     * Reads the journal, and so blocks.
     *
     * @param group empty for a shard that shares only tags and scores
     * @param disk runs the journal's work, in order
     */
    public Custody(Link link, Loop loop, String group, Journal journal, Executor disk, Log log) {
        this.coordinator = link.coordinator();
        this.loop = loop;
        this.log = log;
        this.group = group;
        this.saves = new Saves(coordinator, loop, journal, disk, log, this::fenced);
        this.complaints = new Complaints(loop, log);
        link.onNotice(YieldPlayerData.class, this::giveWay);
        loop.every(REVIEW, this::review);
    }

    /** For a player who is logging in. An earlier hold on the same player is displaced. */
    public Hold open(String playerId, String player, Holder holder) {
        Optional.ofNullable(holds.get(playerId)).ifPresent(Hold::displace);
        Hold hold = new Hold(playerId, player, holder);
        holds.put(playerId, hold);
        ungranted.add(hold);
        hold.claim();
        return hold;
    }

    /** How many sessions have a save that the coordinator has not answered. */
    public int unsent() {
        return saves.size();
    }

    /** Gives every such save to the disk now, as the shard is stopping. */
    public void journalAll() {
        saves.journalAll();
    }

    private void review() {
        if (coordinator.connected() && !linked) {
            // A record may have been taken meanwhile, and only a save finds that out.
            holds.values().forEach(hold -> hold.saved = SavePlayerData.getDefaultInstance());
        }
        linked = coordinator.connected();
        saves.review();
        ungranted.removeIf(hold -> hold.token != 0 || !hold.equals(holds.get(hold.playerId)));
        List.copyOf(ungranted).forEach(Hold::claim);
    }

    private void giveWay(YieldPlayerData order) {
        Hold hold = holds.get(order.getPlayerId());
        if (hold == null || !hold.session.equals(order.getSession())) {
            if (!saves.hasAnyOf(order.getPlayerId())) {
                coordinator.notice(DisownPlayerData.newBuilder()
                        .setPlayerId(order.getPlayerId())
                        .setToken(order.getToken())
                        .build());
            }
        } else if (order.getReason() == YieldReason.YIELD_REASON_SPAWNED_ELSEWHERE && hold.insisting) {
            hold.displace();
        } else if (order.getReason() != YieldReason.YIELD_REASON_UNSPECIFIED) {
            hold.endSession();
        }
    }

    private void fenced(SavePlayerData save) {
        log.warn("The data of " + save.getPlayer() + " had gone to another shard. What was saved here too late is in"
                + " 'atoll player history'.");
        Hold hold = holds.get(save.getPlayerId());
        if (hold != null && hold.session.equals(save.getSession())) {
            hold.displace();
        }
    }

    /** One player's stay. It is a single session, unless it has to give the record up and claim it again. */
    public final class Hold {
        private final String playerId;
        private final String player;
        private final Holder holder;
        private String session = UUID.randomUUID().toString();
        private long token;
        private long sequence;
        private SavePlayerData saved = SavePlayerData.getDefaultInstance();
        private boolean insisting;
        private boolean claiming;
        private long attempts;
        private Instant claimDue = loop.now();

        private Hold(String playerId, String player, Holder holder) {
            this.playerId = playerId;
            this.player = player;
            this.holder = holder;
        }

        /** The player has spawned here, so whoever owns the record must give it up. */
        public void insist() {
            insisting = true;
            attempts = 0;
            claimDue = loop.now();
            claim();
        }

        /** Saves, if the record is here and anything has changed. */
        public void save() {
            if (token != 0) {
                SavePlayerData.Builder save = SavePlayerData.newBuilder();
                holder.describe(save);
                if (!save.build().equals(saved)) {
                    saved = save.build();
                    submit(save);
                }
            }
        }

        /** Saves for the last time, and releases the record. */
        public void close() {
            if (holds.remove(playerId, this)) {
                endSession();
            }
        }

        private void displace() {
            close();
            holder.displaced();
        }

        private void endSession() {
            if (token != 0) {
                SavePlayerData.Builder save = SavePlayerData.newBuilder().setRelease(true);
                holder.handOver(save);
                submit(save);
            }
            // A grant that is still on its way is for the old session, which is disowned when someone asks for it.
            session = UUID.randomUUID().toString();
            token = 0;
            ungranted.add(this);
            sequence = 0;
            attempts = 0;
            saved = SavePlayerData.getDefaultInstance();
        }

        private void submit(SavePlayerData.Builder save) {
            saves.submit(save.setPlayerId(playerId)
                    .setPlayer(player)
                    .setSession(session)
                    .setToken(token)
                    .setSequence(++sequence)
                    .setGroup(group)
                    .build());
        }

        private void claim() {
            if (token != 0
                    || claiming
                    || claims >= MAX_CLAIMS
                    || !coordinator.connected()
                    || claimDue.isAfter(loop.now())
                    || !equals(holds.get(playerId))
                    || saves.hasAnyOf(playerId)) {
                return;
            }
            ClaimPlayerData claim = ClaimPlayerData.newBuilder()
                    .setPlayerId(playerId)
                    .setPlayer(player)
                    .setSession(session)
                    .setGroup(group)
                    .setInsist(insisting)
                    .addAllOffers(holder.offers())
                    .build();
            claiming = true;
            claims++;
            coordinator.call(claim, PlayerDataGrant.class, CALL_LIMIT).whenComplete((grant, failure) -> {
                claiming = false;
                claims--;
                claimDue = ++attempts < EAGER_ATTEMPTS ? loop.now() : loop.now().plus(RETRY);
                if (failure != null) {
                    complaints.warn("Players are waiting for their data", Refusal.from(failure));
                } else if (grant.getToken() != 0 && claim.getSession().equals(session)) {
                    accept(grant);
                }
            });
        }

        private void accept(PlayerDataGrant grant) {
            try {
                holder.receive(grant);
                token = grant.getToken();
            } catch (RuntimeException | LinkageError e) {
                // With no token nothing is saved, so half an inventory cannot replace the whole one.
                log.error("Could not give " + player + " their data", e);
                displace();
            }
        }
    }
}

package dev.atoll.shard.playerdata;

import cn.nukkit.Player;
import dev.atoll.common.Log;
import dev.atoll.common.Words;
import dev.atoll.common.playerdata.Custody;
import dev.atoll.common.playerdata.Holder;
import dev.atoll.common.playerdata.Merging;
import dev.atoll.shard.players.Texts;
import dev.atoll.v1.Belongings;
import dev.atoll.v1.Marks;
import dev.atoll.v1.PlayerDataGrant;
import dev.atoll.v1.PlayerDataOffer;
import dev.atoll.v1.SavePlayerData;
import dev.atoll.v1.StoredItem;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A player's data from their login to their quit. Each real item is either on the body or aside, never both. While the
 * real ones are not worn, the body holds a match's kit or, outside a match, what the player has gained meanwhile.
 */
final class Visit implements Holder {
    private static final String LOCKER_TAG = "AtollData";
    private static final int MAX_NBT_BYTES = 1 << 20;
    private static final Belongings NOTHING = Belongings.getDefaultInstance();

    /**
     * What all visits share.
     *
     * @param changed hears of a change to the player that the engine does not announce
     * @param undressed hears of a visit that may now be {@link #waiting}
     */
    record Setting(
            String shard,
            String group,
            Custody custody,
            Consumer<Player> changed,
            Consumer<Visit> undressed,
            Log log) {}

    private final Player player;
    private final Setting setting;
    private final boolean shared;
    private final Body body;
    private final Locker locker;
    private final Custody.Hold hold;

    private Belongings aside = NOTHING;
    private Marks marksWhenWaitBegan;
    private @Nullable Belongings beforeDeath;
    private boolean granted;
    private boolean spawned;
    private boolean worn;
    private boolean inMatch;

    /** Refuses, having changed nothing, a player whose file it cannot read. */
    Visit(Player player, Setting setting) {
        this.player = player;
        this.setting = setting;
        shared = !setting.group().isEmpty();
        body = new Body(player);
        marksWhenWaitBegan = PlayerMarks.read(player);
        locker = new Locker(
                setting.shard(),
                player.namedTag.contains(LOCKER_TAG)
                        ? Optional.of(player.namedTag.getByteArray(LOCKER_TAG))
                        : Optional.empty(),
                marksWhenWaitBegan,
                bytes -> player.namedTag.putByteArray(LOCKER_TAG, bytes));
        worn = !shared && !locker.stale();
        if (shared) {
            locker.adopt(
                    setting.group(), locker.stale() ? locker.putAway() : Merging.add(body.read(), locker.putAway()));
        } else {
            aside = locker.putAway();
        }
        if (!worn) {
            body.pockets().take();
        }
        hold = setting.custody().open(player.getUniqueId().toString(), player.getName(), this);
    }

    Player player() {
        return player;
    }

    boolean hasRecord() {
        return granted;
    }

    /** Whether the player has neither their real inventory nor a match's. */
    boolean waiting() {
        return !worn && !inMatch;
    }

    void spawn(boolean intoMatch) {
        spawned = true;
        if (!worn) {
            // The experience and effects are still those of the engine's file.
            body.reset();
        }
        enter(intoMatch);
        dress();
        hold.insist();
    }

    /** Before the player changes world. The real inventory comes back with {@link #dress}. */
    void enter(boolean match) {
        if (!spawned || (!match && !inMatch)) {
            return;
        }
        undress();
        inMatch = match;
        if (match && !shared) {
            // A copy, as it is written on another thread. It need not be fresh: its inventory is marked as stale.
            player.getServer().saveOfflinePlayerData(player.getUniqueId(), player.namedTag.copy(), true);
        }
    }

    /** Puts the real inventory on, if it is here and the player can have it. */
    void dress() {
        if (!waiting() || !spawned || !player.isAlive() || (shared && !granted)) {
            return;
        }
        undress();
        try {
            aside = body.put(aside);
        } catch (RuntimeException | LinkageError e) {
            // All of it is still aside, so what did reach the body is a copy.
            body.pockets().take();
            spawned = false;
            setting.log().error("Could not give " + player.getName() + " their inventory", e);
            player.close("", "Your inventory could not be loaded.");
            return;
        }
        worn = true;
        remember();
        setting.changed().accept(player);
        if (aside.getItemsCount() > 0) {
            Texts.chat(
                    player,
                    "§7Kept for you until there is room, on a server that knows the item: "
                            + Words.count(aside.getItemsCount(), "stack") + ".");
        }
    }

    void dying() {
        if (shared && worn) {
            beforeDeath = real();
        }
    }

    /** Hands out what was waiting for a free slot, and saves. */
    void save() {
        if (worn && aside.getItemsCount() > 0 && player.isAlive()) {
            List<StoredItem> left = body.pockets().put(aside.getItemsList());
            if (left.size() < aside.getItemsCount()) {
                aside = aside.toBuilder().clearItems().addAllItems(left).build();
                remember();
                body.pockets().show();
            }
        }
        hold.save();
    }

    /** The player is quitting, or the plugin is stopping. */
    void end() {
        boolean hadRecord = granted;
        hold.close();
        if (!worn) {
            undress();
        }
        if (!hadRecord) {
            locker.keepGains(setting.group(), shared ? aside : NOTHING, marksWhenWaitBegan, PlayerMarks.read(player));
        }
    }

    @Override
    public List<PlayerDataOffer> offers() {
        return locker.offers();
    }

    @Override
    public void receive(PlayerDataGrant grant) {
        PlayerMarks.write(player, Merging.replay(grant.getMarks(), marksWhenWaitBegan, PlayerMarks.read(player)));
        if (locker.accepted(grant.getAcceptedOffersList()) > 0) {
            setting.log()
                    .warn("Some of what " + player.getName() + " has here does not fit into their shared data."
                            + " It stays in their file, and is offered again at their next login.");
        }
        if (shared) {
            aside = Merging.add(grant.getBelongings(), aside);
        }
        granted = true;
        setting.changed().accept(player);
    }

    @Override
    public void describe(SavePlayerData.Builder save) {
        if (shared) {
            shed();
            save.setBelongings(real());
        }
        addRest(save);
    }

    @Override
    public void handOver(SavePlayerData.Builder save) {
        if (shared) {
            shed();
            if (!inMatch) {
                undress();
            }
            save.setBelongings(aside);
            aside = NOTHING;
        }
        addRest(save);
        granted = false;
        marksWhenWaitBegan = save.getMarks();
    }

    @Override
    public void displaced() {
        player.close("", "disconnectionScreen.loggedinOtherLocation");
    }

    private void addRest(SavePlayerData.Builder save) {
        save.setMarks(PlayerMarks.read(player));
        if (beforeDeath != null) {
            save.setBeforeDeath(beforeDeath);
            beforeDeath = null;
        }
    }

    private Belongings real() {
        return worn ? Merging.add(body.read(), aside) : aside;
    }

    /** Empties the body. Whatever was on it, unless it was a kit, is then aside. */
    private void undress() {
        Belongings taken = body.take();
        if (worn) {
            aside = Merging.add(taken, aside);
        } else if (!inMatch) {
            aside = Merging.add(aside, gainsIn(taken));
        }
        worn = false;
        remember();
        setting.undressed().accept(this);
    }

    private Belongings gainsIn(Belongings taken) {
        return spawned
                ? taken.toBuilder().clearVitals().build()
                : Belongings.newBuilder().addAllItems(taken.getItemsList()).build();
    }

    private void remember() {
        if (!shared) {
            locker.keep(!worn, aside);
        }
    }

    private void shed() {
        int dropped = worn ? body.pockets().shed(MAX_NBT_BYTES) : 0;
        if (dropped > 0) {
            body.pockets().show();
            Texts.chat(player, "§cYour items hold too much data to be saved, so you dropped the largest.");
            setting.log()
                    .warn(player.getName() + " had over 1 MiB of item NBT, and dropped "
                            + Words.count(dropped, "stack"));
        }
    }
}

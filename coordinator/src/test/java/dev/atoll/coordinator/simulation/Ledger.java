package dev.atoll.coordinator.simulation;

import dev.atoll.v1.Placement;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What has been promised to the operator and the players, checked against each thing that a shard is made to do. */
final class Ledger {
    private final Timeline time;
    private final Set<String> built = new HashSet<>();
    private final Set<String> gone = new HashSet<>();
    /** By key: worlds whose creation was acknowledged, and that have not gone for a good reason. */
    private final Map<String, Placement> promised = new LinkedHashMap<>();

    private final Set<String> condemned = new HashSet<>();
    private final Map<String, Integer> logins = new HashMap<>();
    private boolean shardsTroubled;
    private boolean storeTroubled;
    private boolean linksBroken;

    Ledger(Timeline time) {
        this.time = time;
    }

    Collection<Placement> promised() {
        return List.copyOf(promised.values());
    }

    void building(Placement placement, String shard) {
        time.note(
                shard + " builds " + placement.getWorld() + (placement.getSpec().getLasting() ? ", lasting" : ""));
        time.require(built.add(placement.getId()), "one request built " + placement.getWorld() + " twice");
        time.require(placement.getShard().equals(shard), placement.getWorld() + " was built on the wrong shard");
    }

    void created(String key, Placement placement) {
        time.note("the key " + key + " got " + placement.getWorld() + " on " + placement.getShard());
        if (!gone.contains(placement.getId()) && !condemned.contains(placement.getWorld())) {
            Placement earlier = promised.put(key, placement);
            time.require(
                    earlier == null || earlier.getId().equals(placement.getId()),
                    "the key " + key + " was given a second world, " + placement.getWorld());
        }
    }

    void deleting(String world) {
        condemned.add(world);
        promised.values().removeIf(placement -> placement.getWorld().equals(world));
    }

    /** With its shard's crash, as a world that is not lasting does. */
    void perished(Placement placement) {
        gone.add(placement.getId());
        promised.values().removeIf(other -> other.getId().equals(placement.getId()));
    }

    void removed(Placement placement) {
        time.note(placement.getShard() + " removes " + placement.getWorld());
        time.require(
                promised.values().stream().noneMatch(other -> other.getId().equals(placement.getId())),
                placement.getWorld() + " was acknowledged, and then removed though nobody deleted it");
        gone.add(placement.getId());
    }

    /** The player has logged in while another login of theirs was open. */
    void doubled(String player) {
        logins.merge(player, 1, Integer::sum);
    }

    void kicked(String player) {
        time.note(player + " is kicked");
        time.require(logins.merge(player, -1, Integer::sum) >= 0, player + " was kicked from their only login");
    }

    /** From now on a match may be lost with good reason. */
    void troubled() {
        shardsTroubled = true;
    }

    /** From now on a leader may die with decisions unstored, and the next find a match that has ended. */
    void storeTroubled() {
        storeTroubled = true;
    }

    void linksBroken() {
        linksBroken = true;
    }

    void shown(String player, String text) {
        // A second login takes a player out of their match, and while its shard is away that looks the same.
        boolean excused = shardsTroubled || storeTroubled || (linksBroken && logins.containsKey(player));
        time.require(excused || !text.contains("was lost"), player + " lost a match, though every shard was healthy");
    }
}

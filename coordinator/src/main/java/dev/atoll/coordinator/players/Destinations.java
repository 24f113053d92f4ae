package dev.atoll.coordinator.players;

import dev.atoll.common.Refusal;
import dev.atoll.coordinator.shards.LiveShard;
import dev.atoll.coordinator.shards.Shards;
import java.util.Collection;
import java.util.List;

/** Works out which world a person means by a name. */
public final class Destinations {
    /** A loaded world, with its name spelled as its shard spells it. */
    public record Destination(LiveShard shard, String world) {}

    private final Shards shards;

    public Destinations(Shards shards) {
        this.shards = shards;
    }

    /**
     * {@code name} is a world, {@code shard/world}, or a shard, which stands for its default world. {@code shard}
     * narrows the search, and {@code nearShard} settles a name that several shards have; either may be empty.
     */
    public Destination resolve(String name, String shard, String nearShard) {
        int slash = name.indexOf('/');
        if (slash > 0 && shard.isEmpty()) {
            return resolve(name.substring(slash + 1), name.substring(0, slash), nearShard);
        }
        Collection<LiveShard> searched = shard.isEmpty() ? shards.all() : List.of(shards.require(shard));
        List<Destination> found = searched.stream()
                .flatMap(live -> live.world(name).map(world -> new Destination(live, world.getName())).stream())
                .toList();
        if (found.isEmpty()) {
            return shards.find(name)
                    .filter(searched::contains)
                    .map(live -> new Destination(live, live.profile().getDefaultWorld()))
                    .orElseThrow(() -> Refusal.notFound(
                            "no world named " + name + (shard.isEmpty() ? " is loaded" : " is on " + shard)));
        }
        return found.stream()
                .filter(destination ->
                        found.size() == 1 || destination.shard().name().equals(nearShard))
                .findFirst()
                .orElseThrow(() -> Refusal.refused("several shards have a world named " + name + "; say which, as in "
                        + found.get(0).shard().name() + "/" + name));
    }
}

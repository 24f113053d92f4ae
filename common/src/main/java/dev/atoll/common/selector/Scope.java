package dev.atoll.common.selector;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where a selector searches.
 *
 * @param home the world whose matches come first and whose entities count; null if there is none
 * @param confined whether nobody outside it counts
 * @param nearestFirst whether matches in it go by distance rather than by name
 */
record Scope(@Nullable WorldId home, boolean confined, boolean nearestFirst) {
    static Scope of(Selector selector, Sender sender, Topology topology) {
        Optional<Argument> positional = selector.arguments().stream()
                .filter(each -> each.key().positional())
                .findFirst();
        if (positional.isEmpty()) {
            return new Scope(sender.world(), false, true);
        }
        Optional<Argument.Text> named = selector.plain(Key.WORLD);
        if (sender.position() == null) {
            if (named.isEmpty()) {
                throw selector.errorAt(
                        positional.get(),
                        "'" + positional.get().key()
                                + "' needs a world, and the sender has no position; name one with world=");
            }
            requireOrigin(selector, positional.get());
        }
        WorldId home = named.isPresent() ? find(selector, named.get(), topology) : sender.world();
        boolean sendersOwn = home != null && home.equals(sender.world());
        return new Scope(home, true, sendersOwn || selector.variable() == Variable.NEAREST_PLAYER);
    }

    boolean isHome(Candidate candidate) {
        return home != null && home.holds(candidate);
    }

    private static void requireOrigin(Selector selector, Argument positional) {
        List<Key> axes = List.of(Key.X, Key.Y, Key.Z);
        for (Key axis : axes) {
            Optional<Argument.Decimal> relative = selector.decimal(axis).filter(Argument.Decimal::relative);
            if (relative.isPresent()) {
                throw selector.errorAt(relative.get(), "'~' is relative to the sender, who has no position");
            }
        }
        boolean measured = selector.variable() == Variable.NEAREST_PLAYER
                || selector.hasAny(Key.R, Key.RM, Key.DX, Key.DY, Key.DZ);
        if (measured && !axes.stream().allMatch(axis -> selector.hasAny(axis))) {
            throw selector.errorAt(positional, "the sender has no position to measure from; give x, y and z");
        }
    }

    private static @Nullable WorldId find(Selector selector, Argument.Text world, Topology topology) {
        List<Argument.Text> wanted = selector.all(Key.SHARD, Argument.Text.class);
        List<String> shards = topology.shardsWithWorld(world.value()).stream()
                .filter(shard -> wanted.stream().allMatch(each -> each.value().equals(shard) != each.negated()))
                .sorted()
                .toList();
        if (shards.size() > 1) {
            throw selector.errorAt(
                    world,
                    "%d shards have a world '%s', such as %s and %s; choose one with shard="
                            .formatted(shards.size(), world.value(), shards.get(0), shards.get(1)));
        }
        return shards.isEmpty() ? null : new WorldId(shards.get(0), world.value());
    }
}

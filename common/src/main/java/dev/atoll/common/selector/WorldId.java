package dev.atoll.common.selector;

/** A world on the network. Names alone are not unique: every shard may have a {@code world}. */
public record WorldId(String shard, String name) {
    boolean holds(Candidate candidate) {
        return name.equals(candidate.state().getWorld())
                && shard.equals(candidate.player().getShard());
    }
}

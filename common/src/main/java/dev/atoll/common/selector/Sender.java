package dev.atoll.common.selector;

import dev.atoll.v1.Player;
import dev.atoll.v1.Position;
import org.jspecify.annotations.Nullable;

/** Whose point of view a selector takes. Immutable. */
public final class Sender {
    private final @Nullable Candidate self;
    private final @Nullable WorldId world;
    private final @Nullable Position position;
    private final @Nullable Candidate initiator;

    private Sender(
            @Nullable Candidate self,
            @Nullable WorldId world,
            @Nullable Position position,
            @Nullable Candidate initiator) {
        this.self = self;
        this.world = world;
        this.position = position;
        this.initiator = initiator;
    }

    /** Nobody, nowhere. */
    public static Sender console() {
        return new Sender(null, null, null, null);
    }

    /** Nobody, somewhere: a command block. */
    public static Sender at(WorldId world, Position position) {
        return new Sender(null, world, position, null);
    }

    public static Sender of(Player player) {
        return of(Candidate.of(player));
    }

    /** A player, or an entity such as an NPC. */
    public static Sender of(Candidate self) {
        return new Sender(self, self.world(), self.position(), null);
    }

    /** The same sender, searching from another place, as after {@code execute at}. */
    public Sender from(WorldId other, Position origin) {
        return new Sender(self, other, origin, initiator);
    }

    /** The same sender, in a dialogue that this player began. */
    public Sender withInitiator(Player player) {
        return new Sender(self, world, position, Candidate.of(player));
    }

    @Nullable
    Candidate self() {
        return self;
    }

    @Nullable
    WorldId world() {
        return world;
    }

    @Nullable
    Position position() {
        return position;
    }

    @Nullable
    Candidate initiator() {
        return initiator;
    }
}

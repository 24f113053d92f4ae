package dev.atoll.shard.matches;

import dev.atoll.api.match.EndReason;
import java.util.stream.Stream;

/** The API's reasons and the protocol's, which have the same names. */
final class EndReasons {
    private static final String PREFIX = "END_REASON_";

    private EndReasons() {}

    static EndReason of(dev.atoll.v1.EndReason reason) {
        return Stream.of(EndReason.values())
                .filter(known -> reason.name().equals(PREFIX + known.name()))
                .findFirst()
                .orElse(EndReason.FINISHED);
    }

    static dev.atoll.v1.EndReason onTheWire(EndReason reason) {
        return dev.atoll.v1.EndReason.valueOf(PREFIX + reason.name());
    }
}

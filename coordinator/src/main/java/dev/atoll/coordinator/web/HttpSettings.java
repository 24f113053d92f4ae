package dev.atoll.coordinator.web;

import dev.atoll.common.Address;
import dev.atoll.common.config.Value;
import java.util.Optional;

/** The {@code http} section of the coordinator's config. Without it there is no HTTP port. */
public record HttpSettings(Address listen) {
    public static Optional<HttpSettings> read(Optional<Value> given) {
        return given.map(value -> new HttpSettings(
                value.section().only("listen").require("listen").as(Address::parse)));
    }
}

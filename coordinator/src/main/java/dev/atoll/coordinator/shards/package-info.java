/** The shards that are connected, as they last reported themselves, and what the operator has decided about each. */
@NullMarked
package dev.atoll.coordinator.shards;

import org.jspecify.annotations.NullMarked;

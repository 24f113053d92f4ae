package dev.atoll.coordinator.election;

import dev.atoll.common.Address;
import dev.atoll.common.loop.Loop;
import dev.atoll.coordinator.store.Store;
import java.util.function.BooleanSupplier;

/**
 * What a leader is given to work with. When the term ends its loop runs nothing more, and its store takes no writes.
 *
 * @param leased whether the lease was renewed so lately that no other coordinator can have taken it
 */
public record Term(
        Address leader, long epoch, Loop loop, Store store, BooleanSupplier redisReachable, BooleanSupplier leased) {}

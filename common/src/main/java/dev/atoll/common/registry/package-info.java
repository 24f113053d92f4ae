/**
 * Fingerprints: whether a client that logged in on one shard would read another one's blocks, items and enchantments
 * right.
 */
@NullMarked
package dev.atoll.common.registry;

import org.jspecify.annotations.NullMarked;

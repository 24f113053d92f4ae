/**
 * The network's custom blocks, enchantments and resource packs as a history of immutable revisions: their ids, their
 * differences, and which one each shard runs.
 */
@NullMarked
package dev.atoll.coordinator.registry;

import org.jspecify.annotations.NullMarked;

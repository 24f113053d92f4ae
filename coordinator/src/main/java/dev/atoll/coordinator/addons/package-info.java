/**
 * Reads a Bedrock add-on as its maker ships it, with no network: its packs, its blocks in every format version, and
 * all that is wrong with it or will not take effect.
 */
@NullMarked
package dev.atoll.coordinator.addons;

import org.jspecify.annotations.NullMarked;

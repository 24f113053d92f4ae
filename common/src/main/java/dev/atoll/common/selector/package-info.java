/**
 * Bedrock's target selectors, extended across shards: parse a {@link Selector}, bind it to a sender as a {@link Query},
 * and answer that from a {@link PlayerIndex} or by a scan.
 */
@NullMarked
package dev.atoll.common.selector;

import org.jspecify.annotations.NullMarked;

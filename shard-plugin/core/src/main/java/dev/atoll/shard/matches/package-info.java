/**
 * The matches that this shard hosts, as the scope of their games. The coordinator says when one opens and starts; the
 * rest needs no link.
 */
@NullMarked
package dev.atoll.shard.matches;

import org.jspecify.annotations.NullMarked;

/**
 * Games and their matches. Implement {@link dev.atoll.api.match.Game}, and Atoll makes one for each
 * {@link dev.atoll.api.match.Match} that this shard hosts.
 */
@NullMarked
package dev.atoll.api.match;

import org.jspecify.annotations.NullMarked;

/** Templates on a shard: the bounded cache of their packages, and structures made ready to paste. */
@NullMarked
package dev.atoll.shard.templates;

import org.jspecify.annotations.NullMarked;

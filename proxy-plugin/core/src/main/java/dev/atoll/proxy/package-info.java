/** Routing for a proxy: which shards exist, where a join lands, and which transfers are allowed. No proxy types. */
@NullMarked
package dev.atoll.proxy;

import org.jspecify.annotations.NullMarked;

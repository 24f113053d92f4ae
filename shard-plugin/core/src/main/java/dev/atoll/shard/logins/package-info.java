/** Keeps out logins that no proxy of this network has vouched for, with or without a coordinator. */
@NullMarked
package dev.atoll.shard.logins;

import org.jspecify.annotations.NullMarked;

/** The vouchers by which a proxy tells a shard that a login is its own, and the files that keep their keys. */
@NullMarked
package dev.atoll.common.logins;

import org.jspecify.annotations.NullMarked;

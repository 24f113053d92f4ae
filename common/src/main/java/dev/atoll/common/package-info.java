/** What every Atoll process shares: how a request fails, and what counts as a name. */
@NullMarked
package dev.atoll.common;

import org.jspecify.annotations.NullMarked;

/**
 * The stream between a plugin and the leading coordinator: notices, calls that survive a reconnect and run once, and
 * the client that keeps it up.
 */
@NullMarked
package dev.atoll.common.link;

import org.jspecify.annotations.NullMarked;

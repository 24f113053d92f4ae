/** Draws the coordinator's menus, as live screens where engine and client have them and as classic forms elsewhere. */
@NullMarked
package dev.atoll.shard.menus;

import org.jspecify.annotations.NullMarked;

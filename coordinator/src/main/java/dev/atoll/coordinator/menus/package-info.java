/** Menus: what each says and does, and which one each player has open. Shards only draw them. */
@NullMarked
package dev.atoll.coordinator.menus;

import org.jspecify.annotations.NullMarked;

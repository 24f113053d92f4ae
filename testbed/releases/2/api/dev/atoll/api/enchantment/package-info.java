/**
 * Custom enchantments for plugins: put them on items, and give them behaviour. Start at
 * {@link dev.atoll.api.enchantment.Enchantments}. Nothing here takes or returns null.
 */
@NullMarked
package dev.atoll.api.enchantment;

import org.jspecify.annotations.NullMarked;

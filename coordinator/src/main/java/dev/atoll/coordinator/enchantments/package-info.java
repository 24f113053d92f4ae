/** Custom enchantments as operators meet them: the YAML that defines them, and the command that hands them out. */
@NullMarked
package dev.atoll.coordinator.enchantments;

import org.jspecify.annotations.NullMarked;

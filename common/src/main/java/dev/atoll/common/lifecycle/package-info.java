/**
 * How a plugin and whatever runs its server talk, through two files: the plugin says how it is, and is told to drain.
 */
@NullMarked
package dev.atoll.common.lifecycle;

import org.jspecify.annotations.NullMarked;

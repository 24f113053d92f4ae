/** Reads a command line by the parameters that its command declares, to tell targets from text. */
@NullMarked
package dev.atoll.common.commands;

import org.jspecify.annotations.NullMarked;

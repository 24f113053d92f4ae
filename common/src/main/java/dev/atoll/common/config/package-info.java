/** Reads the files that operators write, however their editor saved them. Each error names file, line and cause. */
@NullMarked
package dev.atoll.common.config;

import org.jspecify.annotations.NullMarked;

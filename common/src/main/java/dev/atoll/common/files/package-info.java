/** Writing a file so that a crash leaves its old content or its new, and never a part of either. */
@NullMarked
package dev.atoll.common.files;

import org.jspecify.annotations.NullMarked;

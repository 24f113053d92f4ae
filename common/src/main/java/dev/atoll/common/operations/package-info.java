/** What both plugins and the CLI need for running a network: who maintenance lets in, and the facts for a diagnosis. */
@NullMarked
package dev.atoll.common.operations;

import org.jspecify.annotations.NullMarked;

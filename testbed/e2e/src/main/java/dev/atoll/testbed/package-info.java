/**
 * What the bots, the harness and the demo share:
 * where the checkout is, and how long to wait.
 */
@NullMarked
package dev.atoll.testbed;

import org.jspecify.annotations.NullMarked;

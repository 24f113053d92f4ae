/**
 * The atoll command line. Each command turns its arguments into one request and prints the answer, as a table or as
 * JSON.
 */
@NullMarked
package dev.atoll.coordinator.cli;

import org.jspecify.annotations.NullMarked;

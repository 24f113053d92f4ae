/**
 * The keys, their targets and the figures of a run.
 * A run is written as JSON, and as the tables of the manual.
 */
@NullMarked
package dev.atoll.testbed.bench.report;

import org.jspecify.annotations.NullMarked;

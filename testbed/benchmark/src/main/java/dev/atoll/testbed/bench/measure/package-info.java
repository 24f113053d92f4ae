/**
 * Instruments: loads, histograms, and what a process uses.
 * They know nothing of what they measure, so both sides of a comparison get the same ones.
 */
@NullMarked
package dev.atoll.testbed.bench.measure;

import org.jspecify.annotations.NullMarked;

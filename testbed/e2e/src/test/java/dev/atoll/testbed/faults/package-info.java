/**
 * Faults injected into real processes, while bots play and worlds come and go. Each test asserts outcomes, and records
 * how long the recovery took.
 */
package dev.atoll.testbed.faults;

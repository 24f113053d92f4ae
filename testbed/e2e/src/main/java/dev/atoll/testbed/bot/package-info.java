/**
 * Real Bedrock clients, driven from Java.
 * They run in one Node process, whose source is in testbed/bots.
 */
@NullMarked
package dev.atoll.testbed.bot;

import org.jspecify.annotations.NullMarked;

/** A plugin that bots drive with {@code /probe}, to set scenes and to call Atoll's API. It runs on both engines. */
@NullMarked
package dev.atoll.testbed.probe;

import org.jspecify.annotations.NullMarked;

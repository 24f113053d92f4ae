/**
 * The annotation processor. It turns mistakes in a plugin's annotations into compile errors, and writes its
 * {@code plugin.yml} and the index from which Atoll registers the rest.
 */
@NullMarked
package dev.atoll.processor;

import org.jspecify.annotations.NullMarked;

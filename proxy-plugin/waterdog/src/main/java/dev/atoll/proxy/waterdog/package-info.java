/** The adapter for WaterdogPE. It compiles against declarations, and the linkage check holds it to the real proxy. */
@NullMarked
package dev.atoll.proxy.waterdog;

import org.jspecify.annotations.NullMarked;

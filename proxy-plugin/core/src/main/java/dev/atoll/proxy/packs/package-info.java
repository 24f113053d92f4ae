/** The registry's resource packs on the proxy: which go with each fingerprint, and their downloaded files. */
@NullMarked
package dev.atoll.proxy.packs;

import org.jspecify.annotations.NullMarked;

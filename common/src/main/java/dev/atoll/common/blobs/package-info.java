/** Uploads and downloads of files that the coordinator stores by hash: compressed on the way, and verified. */
@NullMarked
package dev.atoll.common.blobs;

import org.jspecify.annotations.NullMarked;

/**
 * The coordinator's side of gRPC: who may call what, how a future becomes a response, and the streams that plugins hold
 * open.
 */
@NullMarked
package dev.atoll.coordinator.rpc;

import org.jspecify.annotations.NullMarked;

/**
 * The real coordinator and the real link on virtual time, between a modelled Redis and modelled shards and proxies.
 * A seed decides every delay and every fault, so a failure can be replayed.
 */
package dev.atoll.coordinator.simulation;

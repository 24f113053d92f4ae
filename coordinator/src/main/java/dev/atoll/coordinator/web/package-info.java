/** The coordinator's HTTP port: health for probes, metrics for Prometheus, and the status page. It changes nothing. */
@NullMarked
package dev.atoll.coordinator.web;

import org.jspecify.annotations.NullMarked;

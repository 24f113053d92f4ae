/** {@code atoll doctor}: checks of a network and of its files, each of which ends in a finding with its fix. */
@NullMarked
package dev.atoll.coordinator.cli.doctor;

import org.jspecify.annotations.NullMarked;

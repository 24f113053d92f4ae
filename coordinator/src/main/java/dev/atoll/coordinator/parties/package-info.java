/** Players who queue together: invitations, leaders, and the /party command. */
@NullMarked
package dev.atoll.coordinator.parties;

import org.jspecify.annotations.NullMarked;

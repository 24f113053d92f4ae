/** Network chat: its settings, and passing each shard's messages on to the others. */
@NullMarked
package dev.atoll.coordinator.chat;

import org.jspecify.annotations.NullMarked;

/** This shard's part in network chat: filtering, asking other plugins, sending, and showing what is said elsewhere. */
@NullMarked
package dev.atoll.shard.chat;

import org.jspecify.annotations.NullMarked;

/** What is done to the words of one player before another reads them, on shards and in the coordinator alike. */
@NullMarked
package dev.atoll.common.chat;

import org.jspecify.annotations.NullMarked;

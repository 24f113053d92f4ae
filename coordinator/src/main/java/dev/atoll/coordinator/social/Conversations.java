package dev.atoll.coordinator.social;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import dev.atoll.common.Names;
import dev.atoll.common.chat.PlainText;
import dev.atoll.common.chat.WordFilter;
import dev.atoll.common.loop.Futures;
import dev.atoll.coordinator.chat.ChatText;
import dev.atoll.coordinator.ingame.Invocation;
import dev.atoll.coordinator.ingame.PlayerCommands;
import dev.atoll.coordinator.ingame.PlayerCommands.Default;
import dev.atoll.coordinator.messages.Messenger;
import dev.atoll.coordinator.selection.Selections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** {@code /msg}, {@code /reply} and {@code /alert}. */
final class Conversations {
    private static final int MAX_LENGTH = 512;
    private static final int REMEMBERED = 50_000;

    private final Selections selections;
    private final Messenger messenger;
    private final WordFilter filter;

    /** Whom each player last wrote to or heard from. It outlasts a visit, as a transfer can look like a new one. */
    private final Cache<String, String> partners =
            CacheBuilder.newBuilder().maximumSize(REMEMBERED).build();

    Conversations(Selections selections, Messenger messenger, WordFilter filter) {
        this.selections = selections;
        this.messenger = messenger;
        this.filter = filter;
    }

    void register(PlayerCommands commands) {
        commands.register(
                "msg",
                "Write to a player on any shard",
                Default.EVERYONE,
                List.of("<player> <message:text>"),
                invocation -> write(invocation, invocation.word()));
        commands.register(
                "reply", "Answer your last private message", Default.EVERYONE, List.of("<message:text>"), this::reply);
        commands.alias("reply", "r");
        commands.register(
                "alert", "Tell everyone on the network", Default.OPERATORS, List.of("<message:text>"), this::alert);
    }

    private CompletableFuture<?> reply(Invocation invocation) {
        String partner = partners.getIfPresent(Names.key(invocation.player()));
        if (partner == null) {
            throw invocation.refusal(SocialText.NOBODY_TO_REPLY_TO);
        }
        return write(invocation, partner);
    }

    private CompletableFuture<?> write(Invocation invocation, String name) {
        String message = filter.apply(checked(invocation, PlainText.of(invocation.rest())))
                .orElseThrow(() -> invocation.refusal(ChatText.BLOCKED));
        String recipient = selections
                .find(name)
                .map(player -> player.getState().getName())
                .orElseThrow(() -> Whereabouts.notOnline(invocation, name));
        invocation.sender().ifPresent(sender -> {
            partners.put(Names.key(sender), recipient);
            partners.put(Names.key(recipient), sender);
        });
        String author = invocation.sender().orElseGet(() -> messenger.format(SocialText.CONSOLE));
        messenger.tell(recipient, SocialText.MESSAGE_RECEIVED, "player", author, "message", message);
        invocation.reply(SocialText.MESSAGE_SENT, "player", recipient, "message", message);
        return Futures.done();
    }

    private CompletableFuture<?> alert(Invocation invocation) {
        String message = checked(invocation, PlainText.oneLine(invocation.rest()));
        if (invocation.sender().isEmpty()) {
            invocation.reply(SocialText.ALERT, "message", message);
        }
        return selections
                .players("@a", Optional.empty())
                .thenAccept(everyone -> messenger.tell(
                        everyone.stream()
                                .map(player -> player.getState().getName())
                                .toList(),
                        SocialText.ALERT,
                        "message",
                        message));
    }

    private static String checked(Invocation invocation, String message) {
        if (message.isEmpty()) {
            throw invocation.misused();
        }
        if (message.length() > MAX_LENGTH) {
            throw invocation.refusal(SocialText.MESSAGE_TOO_LONG, "limit", MAX_LENGTH);
        }
        return message;
    }
}

package dev.atoll.coordinator.chat;

import dev.atoll.common.chat.PlainText;
import dev.atoll.coordinator.ingame.PlayerCommands;
import dev.atoll.coordinator.messages.Messenger;
import dev.atoll.coordinator.shards.LiveShard;
import dev.atoll.coordinator.shards.ShardListener;
import dev.atoll.coordinator.shards.Shards;
import dev.atoll.v1.ChatHeard;
import dev.atoll.v1.ChatRules;
import dev.atoll.v1.ChatSaid;
import dev.atoll.v1.ShardSnapshot;

/** Gives shards the rules, and passes what is said on one to the others. */
public final class NetworkChat implements ShardListener {
    private final Shards shards;
    private final Messenger messenger;
    private final ChatRules rules;

    public NetworkChat(ChatSettings settings, Shards shards, Messenger messenger, PlayerCommands commands) {
        this.shards = shards;
        this.messenger = messenger;
        this.rules = ChatRules.newBuilder()
                .setEnabled(settings.enabled())
                .setPermission(commands.permission(
                        "atoll.chat.network", "Be heard on other shards", PlayerCommands.Default.EVERYONE))
                .addAllFilteredWords(settings.filteredWords())
                .setBlock(settings.block())
                .setBlockedText(messenger.format(ChatText.BLOCKED))
                .build();
        shards.handlers().onNotice(ChatSaid.class, this::relay);
    }

    @Override
    public void connected(LiveShard shard, ShardSnapshot snapshot) {
        shard.peer().notice(rules);
    }

    private void relay(LiveShard source, ChatSaid said) {
        if (!rules.getEnabled()) {
            return;
        }
        String line = messenger.format(
                ChatText.LINE,
                "shard",
                source.name(),
                "player",
                said.getPlayer(),
                "message",
                PlainText.of(said.getText()));
        ChatHeard heard = ChatHeard.newBuilder().setText(line).build();
        shards.all().stream()
                .filter(shard -> !shard.equals(source))
                .forEach(shard -> shard.peer().notice(heard));
    }
}

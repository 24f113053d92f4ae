package dev.atoll.shard.chat;

import cn.nukkit.Player;
import cn.nukkit.Server;
import cn.nukkit.event.EventPriority;
import cn.nukkit.event.player.PlayerChatEvent;
import dev.atoll.api.event.NetworkChatEvent;
import dev.atoll.common.chat.WordFilter;
import dev.atoll.shard.engine.Host;
import dev.atoll.shard.ingame.Requests;
import dev.atoll.shard.players.Roster;
import dev.atoll.shard.players.Texts;
import dev.atoll.v1.ChatHeard;
import dev.atoll.v1.ChatRules;
import dev.atoll.v1.ChatSaid;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The engine still shows a message to this shard's players, so chat plugins keep working and so does chat itself while
 * the coordinator is down.
 */
public final class ChatRelay {
    /** A message that may leave, unless a later listener cancels it or takes a recipient off it. */
    private record Cleared(PlayerChatEvent chat, int recipients) {}

    private final Host host;
    private final Roster roster;
    private final Requests requests;
    private ChatRules rules = ChatRules.getDefaultInstance();
    private WordFilter filter = new WordFilter(List.of(), false);
    private @Nullable Cleared cleared;

    public ChatRelay(Host host, Roster roster, Requests requests) {
        this.host = host;
        this.roster = roster;
        this.requests = requests;
    }

    public void serve() {
        host.link().onNotice(ChatRules.class, latest -> {
            rules = latest;
            filter = new WordFilter(latest.getFilteredWordsList(), latest.getBlock());
        });
        host.link()
                .onNotice(ChatHeard.class, heard -> readers().forEach(player -> Texts.tell(player, heard.getText())));
        host.events().on(PlayerChatEvent.class, EventPriority.HIGHEST, this::review);
        host.events().watch(PlayerChatEvent.class, this::send);
    }

    private void review(PlayerChatEvent chat) {
        if (!rules.getEnabled()) {
            return;
        }
        Player player = chat.getPlayer();
        if (!requests.admit(player)) {
            chat.setCancelled(true);
            return;
        }
        Optional<String> filtered = filter.apply(chat.getMessage());
        if (filtered.isEmpty()) {
            Texts.tell(player, rules.getBlockedText());
            chat.setCancelled(true);
            return;
        }
        boolean localOnly =
                !player.hasPermission(rules.getPermission()) || !readers().allMatch(chat.getRecipients()::contains);
        NetworkChatEvent event = new NetworkChatEvent(player, filtered.get(), localOnly);
        host.server().getPluginManager().callEvent(event);
        chat.setMessage(event.getMessage());
        chat.setCancelled(event.isCancelled());
        cleared = event.isCancelled() || event.isLocalOnly()
                ? null
                : new Cleared(chat, chat.getRecipients().size());
    }

    private void send(PlayerChatEvent chat) {
        if (cleared != null
                && cleared.chat().equals(chat)
                && chat.getRecipients().size() >= cleared.recipients()) {
            host.link()
                    .coordinator()
                    .notice(ChatSaid.newBuilder()
                            .setPlayer(chat.getPlayer().getName())
                            .setText(chat.getMessage())
                            .build());
        }
        cleared = null;
    }

    private Stream<Player> readers() {
        return roster.all().stream().filter(player -> player.hasPermission(Server.BROADCAST_CHANNEL_USERS));
    }
}

package dev.atoll.shard.api;

import cn.nukkit.plugin.Plugin;
import dev.atoll.api.Registration;
import dev.atoll.api.network.Channel;
import dev.atoll.common.PluginLimits;
import dev.atoll.common.Refusal;
import dev.atoll.common.link.Peer;
import dev.atoll.shard.engine.GameThread;
import dev.atoll.shard.engine.Host;
import dev.atoll.v1.ChannelMessage;
import dev.atoll.v1.Interest;
import dev.atoll.v1.PluginGreeting;
import dev.atoll.v1.PluginInterests;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Keeps the leader told of what this shard's plugins listen for, and hands them their messages. */
final class Subscriptions {
    private static final class Subscription {
        private final Plugin plugin;
        private final Consumer<Channel.Message> subscriber;

        Subscription(Plugin plugin, Consumer<Channel.Message> subscriber) {
            this.plugin = plugin;
            this.subscriber = subscriber;
        }
    }

    private final Peer coordinator;
    private final GameThread gameThread;
    private final Map<String, Set<Subscription>> byChannel = new HashMap<>();

    /** That of the leader at the other end of the link; 0 while there is none. */
    private long epoch;

    private List<Interest> statedInterests = List.of();
    private boolean channelsChanged;

    Subscriptions(Host host, GameThread gameThread) {
        this.coordinator = host.link().coordinator();
        this.gameThread = gameThread;
        host.link().onNotice(PluginGreeting.class, greeting -> {
            epoch = greeting.getEpoch();
            statedInterests = List.of();
            channelsChanged = !byChannel.isEmpty();
            flush();
        });
        host.link().onNotice(ChannelMessage.class, this::deliver);
        // The engines do not announce a new listener.
        host.loop().everyTick(this::flush);
    }

    /** Refused while there is no leader. */
    long epoch() {
        if (epoch == 0 || !coordinator.connected()) {
            throw Refusal.refused("the network is out of reach");
        }
        return epoch;
    }

    Registration add(Plugin plugin, String channel, Consumer<Channel.Message> subscriber) {
        gameThread.require();
        if (!plugin.isEnabled()) {
            throw new IllegalStateException(plugin.getName() + " is not enabled");
        }
        if (!byChannel.containsKey(channel)) {
            if (byChannel.size() >= PluginLimits.CHANNELS) {
                throw new IllegalStateException(
                        "this shard already subscribes to " + PluginLimits.CHANNELS + " channels");
            }
            channelsChanged = true;
        }
        Subscription subscription = new Subscription(plugin, Objects.requireNonNull(subscriber, "subscriber"));
        byChannel.computeIfAbsent(channel, any -> new LinkedHashSet<>()).add(subscription);
        return () -> {
            gameThread.require();
            remove(channel, subscription::equals);
        };
    }

    void forget(Plugin plugin) {
        List.copyOf(byChannel.keySet()).forEach(channel -> remove(channel, each -> each.plugin.equals(plugin)));
    }

    /** Sends any change, ahead of whatever is sent next. */
    void flush() {
        if (!coordinator.connected()) {
            epoch = 0;
            return;
        }
        List<Interest> interests = NetworkEvents.listenedFor();
        if (epoch != 0 && (channelsChanged || !interests.equals(statedInterests))) {
            channelsChanged = false;
            statedInterests = interests;
            coordinator.notice(PluginInterests.newBuilder()
                    .addAllInterests(interests)
                    .addAllChannels(byChannel.keySet())
                    .build());
        }
    }

    private void remove(String channel, Predicate<Subscription> ended) {
        Set<Subscription> subscribed = byChannel.get(channel);
        if (subscribed != null && subscribed.removeIf(ended) && subscribed.isEmpty()) {
            byChannel.remove(channel);
            channelsChanged = true;
        }
    }

    private void deliver(ChannelMessage notice) {
        Channel.Message message = new Channel.Message(notice.getShard(), notice.getText());
        Set<Subscription> subscribed = byChannel.getOrDefault(notice.getChannel(), Set.of());
        for (Subscription subscription : List.copyOf(subscribed)) {
            try {
                // An earlier subscriber may have cancelled it.
                if (subscribed.contains(subscription)) {
                    subscription.subscriber.accept(message);
                }
            } catch (Throwable e) {
                subscription.plugin.getLogger().error("A subscriber to " + notice.getChannel() + " failed", e);
            }
        }
    }
}

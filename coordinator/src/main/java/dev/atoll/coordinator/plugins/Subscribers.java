package dev.atoll.coordinator.plugins;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import dev.atoll.common.Names;
import dev.atoll.common.PluginLimits;
import dev.atoll.common.Refusal;
import dev.atoll.coordinator.shards.LiveShard;
import dev.atoll.coordinator.shards.ShardListener;
import dev.atoll.coordinator.shards.Shards;
import dev.atoll.v1.ChannelMessage;
import dev.atoll.v1.ChannelReach;
import dev.atoll.v1.Interest;
import dev.atoll.v1.NetworkNews;
import dev.atoll.v1.PluginGreeting;
import dev.atoll.v1.PluginInterests;
import dev.atoll.v1.PublishToChannel;
import dev.atoll.v1.ShardSnapshot;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Which shards listen for what. Passing something on costs nothing for the shards that do not. */
final class Subscribers implements ShardListener {
    private final long epoch;
    private final Map<LiveShard, PluginInterests> stated = new HashMap<>();
    private final SetMultimap<Interest, LiveShard> byInterest = LinkedHashMultimap.create();
    private final SetMultimap<String, LiveShard> byChannel = LinkedHashMultimap.create();

    Subscribers(Shards shards, long epoch) {
        this.epoch = epoch;
        shards.handlers().onNotice(PluginInterests.class, this::replace);
    }

    @Override
    public void connected(LiveShard shard, ShardSnapshot snapshot) {
        shard.peer().notice(PluginGreeting.newBuilder().setEpoch(epoch).build());
    }

    @Override
    public void disconnected(LiveShard shard) {
        PluginInterests earlier = stated.remove(shard);
        if (earlier != null) {
            earlier.getInterestsList().forEach(interest -> byInterest.remove(interest, shard));
            earlier.getChannelsList().forEach(channel -> byChannel.remove(channel, shard));
        }
    }

    boolean wants(LiveShard shard, Interest interest) {
        return byInterest.containsEntry(interest, shard);
    }

    void tell(Interest interest, NetworkNews.Builder news) {
        NetworkNews notice = news.build();
        // A copy, since a shard that has stopped reading is cut off from within a send.
        List.copyOf(byInterest.get(interest)).forEach(shard -> shard.peer().notice(notice));
    }

    ChannelReach publish(LiveShard source, PublishToChannel call) {
        String channel = Names.key(Names.require("channel", call.getChannel()));
        ChannelMessage message = ChannelMessage.newBuilder()
                .setChannel(channel)
                .setShard(source.name())
                .setText(PluginLimits.text("the message", call.getText()))
                .build();
        List<LiveShard> readers = List.copyOf(byChannel.get(channel));
        readers.forEach(shard -> shard.peer().notice(message));
        return ChannelReach.newBuilder().setShards(readers.size()).build();
    }

    private void replace(LiveShard shard, PluginInterests interests) {
        if (interests.getChannelsCount() > PluginLimits.CHANNELS) {
            throw Refusal.badInput("a shard may subscribe to " + PluginLimits.CHANNELS + " channels");
        }
        interests.getChannelsList().forEach(channel -> Names.require("channel", channel));
        disconnected(shard);
        stated.put(shard, interests);
        interests.getInterestsList().forEach(interest -> byInterest.put(interest, shard));
        interests.getChannelsList().forEach(channel -> byChannel.put(channel, shard));
    }
}
